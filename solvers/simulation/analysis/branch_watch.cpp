#include "solvers/simulation/analysis/branch_watch.h"

#include <algorithm>
#include <cmath>

#include "core/language/fault.h"
#include "core/language/frames.h"
#include "solvers/common/archive.h"

namespace sojourn {
namespace {

constexpr std::int64_t fuelPerTrial = 200'000;
constexpr int trialsPerBranch = 16;
constexpr std::size_t mostChoicesOnPath = 4096;
constexpr std::size_t inputsRemembered = 1024;
constexpr Span noValues{HUGE_VAL, -HUGE_VAL};

void include(Span& range, const Span& more) {
  range = {std::min(range[0], more[0]), std::max(range[1], more[1])};
}

Slot slotFor(std::uint32_t number, Scalar type) {
  return isReal(type) ? Slot::ofReal(number) : Slot{number};
}

}  // namespace

void BranchRecord::Entry::merge(const Entry& other) {
  *this = {taken + other.taken, std::max(rise, other.rise), std::max(fall, other.fall),
           std::max(spread, other.spread)};
}

void BranchRecord::merge(const BranchRecord& other) {
  branches.resize(std::max(branches.size(), other.branches.size()));
  for (std::size_t i = 0; i < other.branches.size(); ++i) {
    branches[i].merge(other.branches[i]);
  }
}

void BranchRecord::transfer(Archive& archive) {
  archive.list(branches,
               [&](Entry& entry) { archive(entry.taken, entry.rise, entry.fall, entry.spread); });
  archive.list(values, [&](Span& range) { archive(range[0], range[1]); });
}

BranchWatch::BranchWatch(const Branches& branches, Engine& engine)
    : branches_(branches),
      engine_(engine),
      machine_{.state = engine.state().data(),
               .constants = engine.instance().model->program.constants.data(),
               .frames = engine.instance().frames.data(),
               .sums = engine.sums().data()},
      interpreter_(branches.program, machine_, fuelPerTrial),
      seen_(branches.count > 0 ? inputsRemembered : 0) {
  interpreter_.setObserver(this);
}

void BranchWatch::useRecord(std::optional<std::size_t> record) {
  untaken_ = nullptr;
  if (!record || branches_.count == 0) {
    return;
  }
  record_ = *record;
  records_.resize(std::max(records_.size(), record_ + 1));
  untakenCounts_.resize(records_.size());
  if (untakenCounts_[record_].empty()) {
    countUntaken(record_);
  }
  untaken_ = untakenCounts_[record_].data();
}

void BranchWatch::countUntaken(std::size_t record) {
  records_[record].branches.resize(branches_.count);
  records_[record].values.resize(branches_.subjects.size(), noValues);
  for (const Branches::Subject& subject : branches_.subjects) {
    std::uint32_t& count = untakenCounts_[record].emplace_back();
    for (std::uint32_t i = subject.firstFork; i < subject.endFork; ++i) {
      const Branches::Fork& fork = branches_.forks[i];
      const auto entries =
          std::span(records_[record].branches).subspan(fork.firstBranch, fork.branches);
      count += std::ranges::count(entries, 0U, &BranchRecord::Entry::taken);
    }
  }
}

std::vector<BranchRecord> BranchWatch::records() const {
  std::vector<BranchRecord> finished = records_;
  for (BranchRecord& record : finished) {
    for (std::size_t subject = 0; subject < record.values.size(); ++subject) {
      const auto [lowest, highest] = record.values[subject];
      const Branches::Subject& which = branches_.subjects[subject];
      for (std::uint32_t i = which.firstFork; i < which.endFork; ++i) {
        const Branches::Fork& fork = branches_.forks[i];
        for (auto& entry : std::span(record.branches).subspan(fork.firstBranch, fork.branches)) {
          entry.spread = entry.taken > 0 ? 0 : std::max(highest - lowest, 0.0);
        }
      }
    }
    record.values.clear();
  }
  return finished;
}

void BranchWatch::forget() {
  records_.clear();
  untakenCounts_.clear();
  untaken_ = nullptr;
  ++epoch_;
}

void BranchWatch::transfer(Archive& archive) { archive(records_); }

Slot BranchWatch::observe(const Node& node, Slot value) {
  if (node.site < Branches::firstMark) {
    return value;
  }
  const auto [index, isFactor] = branches_.marks[node.site - Branches::firstMark];
  const Branches::Fork::Kind kind = branches_.forks[index].kind;
  const double number = asDouble(value, node.type);
  const bool vanishes = branches_.forks[index].mustBePositive ? number <= 0 : number == 0;
  auto* choice = findBy(forced_, index, &Choice::fork);
  const bool isForced = choice != nullptr && !choice->made;
  if (isFactor) {
    return isForced && vanishes ? slotFor(1, node.type) : value;
  }
  auto outcome = static_cast<std::uint32_t>(value.integer);
  if (kind == Branches::Fork::Kind::Condition || kind == Branches::Fork::Kind::Product) {
    // A product that vanishes takes none of the fork's branches.
    outcome = (kind == Branches::Fork::Kind::Product ? vanishes : number != 0) ? 1 : 0;
  }
  if (path_.size() < mostChoicesOnPath) {
    path_.push_back({index, outcome});
  }
  // In a loop, one turn takes the branch.
  if (!isForced || (kind != Branches::Fork::Kind::Product && outcome == choice->outcome)) {
    return value;
  }
  choice->made = true;
  return kind == Branches::Fork::Kind::Product ? value : slotFor(choice->outcome, node.type);
}

std::optional<double> BranchWatch::evaluate(std::uint32_t subject, Host host,
                                            std::vector<Choice> choices) {
  forced_ = std::move(choices);
  path_.clear();
  const Branches::Subject& which = branches_.subjects[subject];
  const Scalar type = which.kind == Branches::Subject::Kind::Term
                          ? engine_.instance().model->sums[which.sum].type
                          : Scalar::Double;
  try {
    const double value =
        asDouble(interpreter_.run(branches_.program.routines[which.copy], host.frame), type);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
  } catch (const Fault&) {
    return {};
  }
}

bool BranchWatch::wasSeenBefore(std::uint32_t subject, Host host) {
  const auto& inputs = branches_.subjects[subject].inputs;
  if (!inputs) {
    return false;
  }
  const auto mixed = [](std::uint64_t hash, std::uint64_t more) {
    hash = (hash + more) * 0x9E3779B97F4A7C15;
    return hash ^ (hash >> 32);
  };
  std::uint64_t hash = mixed(mixed(mixed(0, epoch_), record_), subject);
  for (const Node* input : *inputs) {
    const Slot value = input->op == Op::Sum
                           ? machine_.sums[input->index].value
                           : machine_.state[slotAccessed(engine_.instance().frames, *input,
                                                         host.frame, input->value.integer)];
    hash = mixed(hash, static_cast<std::uint64_t>(value.integer));
  }
  return std::exchange(seen_[hash % inputsRemembered], hash) == hash;
}

void BranchWatch::examine(std::uint32_t subject, Host host) {
  if (wasSeenBefore(subject, host)) {
    return;
  }
  const std::optional<double> value = evaluate(subject, host, {});
  if (!value) {
    return;
  }
  BranchRecord& record = records_[record_];
  const auto [lowest, highest] = record.values[subject];
  const double margin = (highest - lowest) / 8;
  const bool isExtreme = !(*value >= lowest - margin && *value <= highest + margin);
  include(record.values[subject], {*value, *value});
  const std::uint32_t before = untaken_[subject];
  for (const Choice& choice : path_) {
    const Branches::Fork& fork = branches_.forks[choice.fork];
    if (choice.outcome < fork.branches &&
        std::exchange(record.branches[fork.firstBranch + choice.outcome].taken, 1) == 0) {
      --untaken_[subject];
    }
  }
  // A new branch may hold forks that nothing else reaches, and an extreme is closest to the rest.
  if (untaken_[subject] != before || isExtreme) {
    tryUntaken(subject, host);
  }
}

void BranchWatch::survey(std::uint32_t reward, bool tryOthers) {
  if (untaken_ == nullptr) {
    return;
  }
  for (const Branches::Subject& subject : branches_.subjectsOf(reward)) {
    const auto index = static_cast<std::uint32_t>(&subject - branches_.subjects.data());
    for (const Host host : subject.hosts) {
      if (untaken_[index] != 0 && subject.kind != Branches::Subject::Kind::Impulse) {
        examine(index, host);
      }
      if (untaken_[index] != 0 && tryOthers) {
        tryUntaken(index, host);
      }
    }
  }
}

void BranchWatch::tryUntaken(std::uint32_t subject, Host host) {
  const std::optional<double> actual = evaluate(subject, host, {});
  if (!actual) {
    return;
  }
  const std::vector<Choice> known = path_;
  std::vector<bool> tried(branches_.forks.size());
  for (const Choice& reached : known) {
    if (tried[reached.fork]) {
      continue;
    }
    tried[reached.fork] = true;
    const Branches::Fork& fork = branches_.forks[reached.fork];
    for (std::uint32_t outcome = 0; outcome < fork.branches; ++outcome) {
      BranchRecord::Entry& entry = records_[record_].branches[fork.firstBranch + outcome];
      trialsLeft_ = trialsPerBranch;
      const Span values =
          entry.taken > 0 ? noValues : tryBranch(subject, host, {{reached.fork, outcome}}, known);
      if (values[0] > values[1]) {
        continue;
      }
      const std::optional<double> before = rewardAfter(subject, 0);
      for (const double value : values) {
        const std::optional<double> after = rewardAfter(subject, value - *actual);
        const double change = before && after ? *after - *before : 0;
        entry.rise = std::max(entry.rise, fork.signIsKnown ? change : std::abs(change));
        entry.fall = std::max(entry.fall, -change);
      }
    }
  }
}

// The values with these choices forced, and with any way through the forks that they lead to.
Span BranchWatch::tryBranch(std::uint32_t subject, Host host, std::vector<Choice> choices,
                            const std::vector<Choice>& known) {
  --trialsLeft_;
  const std::optional<double> value = evaluate(subject, host, choices);
  Span values = value ? Span{*value, *value} : noValues;
  const std::vector<Choice> path = path_;
  std::vector<Choice> allKnown = known;
  appendAll(allKnown, path);
  for (const Choice& reached : path) {
    if (trialsLeft_ <= 0 || std::ranges::count(known, reached.fork, &Choice::fork) > 0) {
      continue;
    }
    for (std::uint32_t outcome = 0; outcome < branches_.forks[reached.fork].branches; ++outcome) {
      if (outcome != reached.outcome && trialsLeft_ > 0) {
        choices.push_back({reached.fork, outcome});
        include(values, tryBranch(subject, host, choices, allKnown));
        choices.pop_back();
      }
    }
  }
  return values;
}

// Up to a constant, what the reward is once the subject's value has changed by so much.
std::optional<double> BranchWatch::rewardAfter(std::uint32_t subject, double change) {
  const Branches::Subject& term = branches_.subjects[subject];
  if (term.kind != Branches::Subject::Kind::Term) {
    return change;
  }
  const Model& model = *engine_.instance().model;
  changedSums_.assign(engine_.sums().begin(), engine_.sums().end());
  Slot& sum = changedSums_[term.sum].value;
  sum = isReal(model.sums[term.sum].type) ? Slot::ofReal(sum.real() + change)
                                          : Slot{sum.integer + std::llround(change)};
  machine_.sums = changedSums_.data();
  const std::optional<double> value =
      evaluate(branches_.subjectOfRoutine[model.rewards[term.reward].rate.value()], {}, {});
  machine_.sums = engine_.sums().data();
  return value;
}

Span BranchWatch::valuesOfImpulse(RoutineId routine, Host host) {
  trialsLeft_ = trialsPerBranch;
  return tryBranch(branches_.subjectOfRoutine[routine], host, {}, {});
}

}  // namespace sojourn
