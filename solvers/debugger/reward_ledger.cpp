#include "solvers/debugger/reward_ledger.h"

#include <cmath>
#include <utility>

#include "core/engine/actions.h"
#include "core/lowering/lower.h"
#include "core/lowering/lower_reward.h"
#include "core/renaming/code_visitor.h"

namespace sojourn::debugger {

RewardLedger::RewardLedger(const Subject& subject) {
  const Project& project = subject.project;
  const std::vector<RewardDefinition> rewards =
      project.rewards.empty() ? defaultRewards(project, subject.globals) : project.rewards;
  const auto addRewards = [&](ModelLowering& lowering, Diagnostics& diagnostics) {
    for (const RewardDefinition& reward : rewards) {
      if (measuredModel(project, reward) != subject.model ||
          findNamed(broken_, reward.name) != nullptr) {
        continue;
      }
      const auto earlier = std::ssize(diagnostics);
      lowerReward(reward, lowering);
      Diagnostics own(diagnostics.begin() + earlier, diagnostics.end());
      std::erase_if(own, [](const Diagnostic& each) { return each.severity != Severity::Error; });
      if (!own.empty()) {
        broken_.push_back({.name = reward.name, .errors = std::move(own)});
      }
    }
  };
  probe_ = std::make_unique<Probe>(subject, addRewards);
  // A reward with errors may have left half its code behind.
  if (!broken_.empty()) {
    probe_ = std::make_unique<Probe>(subject, addRewards);
  }
  accounts_.resize(probe_->instance().model->rewards.size());
}

template <typename Work>
void RewardLedger::attempt(std::size_t reward, const Work& work) {
  Account& account = accounts_[reward];
  try {
    if (!account.failed) {
      work(probe_->instance().model->rewards[reward], account);
    }
  } catch (const ModelError& error) {
    account.failed = end_;
    account.errors = error.diagnostics();
    newErrors_.insert(newErrors_.end(), account.errors.begin(), account.errors.end());
  }
}

// In the marking before the event, where its impulses are evaluated.
void RewardLedger::open(const Stepper::Event& event, double elapsed) {
  for (Account& account : accounts_) {
    const Entry last = account.entries.back();
    account.entries.push_back({0, last.earned + last.rate * elapsed});
  }
  const ActionInstance& completing = probe_->instance().actions[event.action];
  for (const Impulse& impulse : completing.action->impulses) {
    if (impulse.onlyCase.value_or(event.chosenCase) == event.chosenCase) {
      attempt(impulse.reward, [&](const Reward& reward, Account& account) {
        account.impulseFailed = true;
        account.entries.back().earned +=
            rewardValue(probe_->engine(), impulse.value, reward, completing.host);
        account.impulseFailed = false;
      });
    }
  }
}

void RewardLedger::observe(double time, bool vanishing) {
  for (std::size_t i = 0; i < accounts_.size() && !vanishing; ++i) {
    attempt(i, [&](const Reward& reward, Account& account) {
      Entry& entry = account.entries.back();
      account.impulseFailed = false;
      entry.rate = reward.rate ? rewardValue(probe_->engine(), *reward.rate, reward) : 0;
      if (!reward.firstTime || account.decided) {
        return;
      }
      if (probe_->engine().holds(*reward.firstTime)) {
        account.decided = end_;
        account.firstTime = reward.earnsSomething() ? entry.earned : time;
      } else if (reward.whileHolds && !probe_->engine().holds(*reward.whileHolds)) {
        account.decided = end_;
        account.firstTime = HUGE_VAL;
      }
    });
  }
  ++end_;
}

Diagnostics RewardLedger::follow(const Stepper& stepper) {
  if (accounts_.empty()) {
    return {};
  }
  if (end_ == 0) {
    first_ = end_ = stepper.forgotten();
    since_ = stepper.timeAt(0);
    probe_->load(stepper.stateAt(0));
    for (Account& account : accounts_) {
      account.entries.emplace_back();
    }
    observe(since_, stepper.isVanishingAt(0));
  }
  const std::vector<Stepper::Event>& history = stepper.history();
  std::size_t position = end_ - 1 - stepper.forgotten();
  std::vector<Slot> state;
  if (position < history.size()) {
    state = stepper.stateAt(position);
    probe_->load(state);
  }
  for (; position < history.size(); ++position) {
    const Stepper::Event& event = history[position];
    open(event, event.time - stepper.timeAt(position));
    for (const Stepper::SlotChange& change : event.changes) {
      state[change.slot] = change.after;
    }
    probe_->load(state);
    observe(event.time, event.leavesVanishing);
  }
  for (; first_ < stepper.forgotten(); ++first_) {
    for (Account& account : accounts_) {
      account.entries.pop_front();
    }
  }
  return std::exchange(newErrors_, {});
}

void RewardLedger::forgetAfter(std::uint64_t events) {
  if (events + 1 >= end_) {
    return;
  }
  end_ = events + 1;
  for (Account& account : accounts_) {
    account.entries.resize(end_ - first_);
    for (std::optional<std::uint64_t>* when : {&account.decided, &account.failed}) {
      if (*when > events) {
        when->reset();
      }
    }
  }
}

std::optional<std::uint64_t> RewardLedger::markingOf(const Diagnostic& error) const {
  for (const Account& account : accounts_) {
    if (account.failed && account.errors.front().path == error.path) {
      return *account.failed - (account.impulseFailed ? 1 : 0);
    }
  }
  return {};
}

std::vector<RewardReading> RewardLedger::readings(const Stepper& stepper) const {
  const std::uint64_t events = stepper.forgotten() + stepper.position();
  std::vector<RewardReading> all;
  for (std::size_t i = 0; i < accounts_.size(); ++i) {
    const Reward& reward = probe_->instance().model->rewards[i];
    const Account& account = accounts_[i];
    RewardReading& reading = all.emplace_back(
        RewardReading{reward.name, reward.rate.has_value(), reward.firstTime.has_value()});
    if (account.failed && *account.failed <= events) {
      reading.errors = account.errors;
      continue;
    }
    const Entry& entry = account.entries.at(events - first_);
    if (reward.rate && !stepper.isVanishingAt(stepper.position())) {
      reading.rate = entry.rate;
    }
    if (reward.earnsSomething()) {
      reading.earned = entry.earned;
    }
    if (account.decided && *account.decided <= events) {
      reading.firstTime = account.firstTime;
    }
  }
  all.insert(all.end(), broken_.begin(), broken_.end());
  return all;
}

}  // namespace sojourn::debugger
