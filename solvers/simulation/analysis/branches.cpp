#include "solvers/simulation/analysis/branches.h"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/frames.h"
#include "solvers/simulation/analysis/code_patterns.h"
#include "solvers/simulation/analysis/code_text.h"

namespace sojourn {
namespace {

using Fork = Branches::Fork;
using Subject = Branches::Subject;

constexpr std::size_t mostHosts = 8;
constexpr std::size_t mostInputs = 12;
constexpr std::uint32_t mostForksOfSubject = 512;
constexpr std::int64_t longestTable = 64;

bool givesTruth(const Node& node) {
  return (node.op >= Op::Equal && node.op <= Op::Or) ||
         (node.type == Scalar::Bool && node.op != Op::Store);
}

bool readsPlace(const Node& node) { return node.op == Op::Load && isPlace(node); }

bool takesMaximum(const Node& node) {
  return node.op == Op::Maximum ||
         (node.op == Op::Math && mathFunctions()[node.index].name == "fmax");
}

void collectFactors(const Node& node, std::vector<const Node*>& varying) {
  if (const Node& inner = unconverted(node); inner.op == Op::Multiply) {
    collectFactors(inner.operands[0], varying);
    collectFactors(inner.operands[1], varying);
  } else if (!isStatic(inner)) {
    varying.push_back(&inner);
  }
}

std::vector<const Node*> varyingFactorsOf(const Node& product) {
  std::vector<const Node*> factors;
  collectFactors(product, factors);
  return factors;
}

// Such as `Jobs >= 0`, for a plain place.
bool isDecidedByType(const Node& node) {
  return (node.op == Op::GreaterOrEqual || node.op == Op::Less) &&
         unconverted(node.operands[0]).type == Scalar::Count &&
         node.operands[1].op == Op::Constant && node.operands[1].value == Slot{0};
}

// A switch's selector begins by choosing its default, or else the end.
std::uint32_t waysThrough(const Node& choice) {
  const auto labels = static_cast<std::uint32_t>(choice.operands.size() - 1);
  const Node& selector = choice.operands[0];
  const bool hasDefault = selector.op == Op::Sequence && selector.operands[0].op == Op::Store &&
                          selector.operands[0].operands[0].value != Slot{labels};
  return labels + (hasDefault ? 0 : 1);
}

// Calls `visit` with each node of a routine, and of the routines it calls that read the marking.
template <typename Visit>
void forEachNode(const Program& program, RoutineId routine, const Visit& visit) {
  std::set<RoutineId> known{routine};
  for (std::vector<RoutineId> open{routine}; !open.empty();) {
    const Node& body = program.routines[open.back()].body;
    open.pop_back();
    anyNode(body, [&](const Node& node) {
      visit(node);
      if (node.op == Op::Call && !program.routines[node.index].isFunction &&
          known.insert(node.index).second) {
        open.push_back(node.index);
      }
      return false;
    });
  }
}

std::optional<std::vector<const Node*>> inputsOf(const Program& program, RoutineId routine) {
  std::vector<const Node*> inputs;
  bool known = true;
  forEachNode(program, routine, [&](const Node& node) {
    if (readsPlace(node) || node.op == Op::Sum) {
      inputs.push_back(&node);
      known &= node.operands.empty();
    }
    known &= node.op != Op::Call || (!node.linked && node.value.integer == 0);
  });
  return known && inputs.size() <= mostInputs ? std::optional(inputs) : std::nullopt;
}

class Instrumenter {
 public:
  Instrumenter(Branches& built, const Instance& instance, const Roles& roles,
               const Influence& influence)
      : built_(built),
        instance_(instance),
        roles_(roles),
        influence_(influence),
        program_(instance.model->program) {}

  void add(Subject subject) {
    copies_.clear();
    firstFork_ = static_cast<std::uint32_t>(built_.forks.size());
    const std::uint32_t frame = subject.hosts[0].frame;
    allRead_ = influence_.quantitiesRead(program_.routines[subject.original].body, frame);
    subject.copy = copyOf(subject.original, frame);
    subject.firstFork = firstFork_;
    subject.endFork = static_cast<std::uint32_t>(built_.forks.size());
    subject.inputs = inputsOf(program_, subject.original);
    built_.subjectOfRoutine[subject.original] = static_cast<std::uint32_t>(built_.subjects.size());
    built_.subjects.push_back(std::move(subject));
  }

 private:
  struct Position {
    std::uint32_t frame = 0;
    bool wantsTruth = false;
    bool signIsKnown = false;
    bool inPlaceAccess = false;
    std::optional<std::uint32_t> product;  // The fork whose factor it is.
    bool inMaximum = false;
    bool inSelector = false;  // Of a switch, which is one fork as a whole.
  };

  RoutineId copyOf(RoutineId routine, std::uint32_t frame) {
    std::vector<Routine>& routines = built_.program.routines;
    const auto [known, isNew] = copies_.try_emplace(routine, routines.size());
    const RoutineId index = known->second;
    if (isNew) {
      routines.push_back(program_.routines[routine]);
      Node body = copy(program_.routines[routine].body, {frame});
      routines[index].body = std::move(body);
    }
    return index;
  }

  Node copy(const Node& node, Position at) {
    if (isStatic(node) || at.inSelector || isDecidedByType(node)) {
      return plainCopy(node, {.frame = at.frame, .inSelector = at.inSelector});
    }
    const bool multiplies = unconverted(node).op == Op::Multiply;
    if (at.product && !multiplies) {
      const std::uint32_t product = *at.product;
      return marked(copy(node, {at.frame}), {product, true});
    }
    std::optional<std::uint32_t> fork;
    if (node.op != Op::Not && (at.wantsTruth || (givesTruth(node) && node.op != Op::Sequence))) {
      fork = addFork(Fork::Kind::Condition, 2, node, at);
    } else if (node.op == Op::Multiply && !at.product && mayHideCost(node)) {
      at.signIsKnown = varyingFactorsOf(node).size() == 1;
      fork = addFork(Fork::Kind::Product, 1, node, at);
      at.product = fork;
    }
    Node made = plainCopy(node, at);
    return fork ? marked(std::move(made), {*fork}) : made;
  }

  // A single condition is a fork of its own.
  static bool mayHideCost(const Node& product) {
    const std::vector<const Node*> factors = varyingFactorsOf(product);
    return factors.size() > 1 || !givesTruth(*factors[0]);
  }

  Node plainCopy(const Node& node, const Position& at) {
    Node made{.op = node.op,
              .type = node.type,
              .from = node.from,
              .space = node.space,
              .frame = node.frame,
              .linked = node.linked,
              .index = node.index,
              .extent = node.extent,
              .site = node.op == Op::Loop ? 1U : 0U,  // A loop that is made endless must end.
              .value = node.value};
    if (node.op == Op::Call) {
      made.index = copyOf(node.index, calleeFrame(instance_.frames, node, at.frame));
    }
    const bool isLogic = node.op == Op::And || node.op == Op::Or || node.op == Op::Not;
    for (const Node& operand : node.operands) {
      const bool isFirst = &operand == node.operands.data();
      const bool isTest = node.op == Op::If && isFirst;
      Position inner{at.frame,
                     isLogic || isTest,
                     at.signIsKnown,
                     readsPlace(node) || (at.inPlaceAccess && node.op == Op::Element),
                     at.product,
                     at.inMaximum || takesMaximum(node),
                     at.inSelector || (node.op == Op::Switch && isFirst)};
      if (isTest) {
        inner.signIsKnown =
            node.operands.size() == 3 && isStatic(node.operands[1]) && isStatic(node.operands[2]);
      } else if (node.op == Op::Multiply) {
        inner.signIsKnown = varyingFactorsOf(node).size() == 1;
      }
      made.operands.push_back(copy(operand, inner));
    }
    if (node.op == Op::Switch) {
      if (const auto fork = addFork(Fork::Kind::Switch, waysThrough(node), node.operands[0], at)) {
        made.operands[0] = marked(std::move(made.operands[0]), {*fork});
      }
    }
    if (node.op == Op::Element && !at.inPlaceAccess && node.value.integer <= longestTable &&
        !isStatic(node.operands.back())) {
      const auto length = static_cast<std::uint32_t>(node.value.integer);
      if (const auto fork = addFork(Fork::Kind::Index, length, node.operands.back(), at)) {
        made.operands.back() = marked(std::move(made.operands.back()), {*fork});
      }
    }
    return made;
  }

  Node marked(Node code, Branches::Mark mark) {
    const Scalar type = code.type;
    Node wrapper = makeNode(Op::Sequence, type, std::move(code));
    wrapper.site = Branches::firstMark + static_cast<SiteId>(built_.marks.size());
    built_.marks.push_back(mark);
    return wrapper;
  }

  std::optional<std::uint32_t> addFork(Fork::Kind kind, std::uint32_t branches, const Node& code,
                                       const Position& at) {
    if (built_.forks.size() - firstFork_ >= mostForksOfSubject) {
      return {};
    }
    Fork fork{kind, built_.count, branches, at.signIsKnown, at.inMaximum, &code, at.frame};
    const bool readsLocals = anyNode(code, [](const Node& node) {
      return node.op == Op::Load && (node.space == Space::Local || node.space == Space::Argument);
    });
    for (const std::uint32_t quantity :
         readsLocals ? allRead_ : influence_.quantitiesRead(code, at.frame)) {
      fork.slotRead = fork.slotRead.value_or(roles_.slotOfQuantity[quantity]);
      appendAll(fork.writers, influence_.graph().writers[quantity]);
    }
    built_.count += branches;
    built_.forks.push_back(std::move(fork));
    return static_cast<std::uint32_t>(built_.forks.size() - 1);
  }

  Branches& built_;
  const Instance& instance_;
  const Roles& roles_;
  const Influence& influence_;
  const Program& program_;
  std::map<RoutineId, RoutineId> copies_;
  std::vector<std::uint32_t> allRead_;
  std::uint32_t firstFork_ = 0;
};

// The estimator already allows for the other value of a reward that is only true or false.
bool isIndicator(const Program& program, RoutineId routine) {
  return givesTruth(unconverted(program.routines[routine].body));
}

std::vector<Subject> subjectsOfRate(const Instance& instance, std::uint32_t reward,
                                    RoutineId rate) {
  const Model& model = *instance.model;
  std::vector<Subject> found{{Subject::Kind::Rate, reward, 0, rate, 0, {Host{}}}};
  forEachNode(model.program, rate, [&](const Node& node) {
    if (node.op != Op::Sum) {
      return;
    }
    for (const Sum::Term& term : model.sums[node.index].terms) {
      Subject subject{Subject::Kind::Term, reward, node.index, term.value};
      for (std::uint32_t i = 0; i < instance.components.size() && subject.hosts.size() < mostHosts;
           ++i) {
        if (instance.components[i].component == term.component) {
          subject.hosts.push_back(instance.hostOf(i));
        }
      }
      if (!subject.hosts.empty() && !isIndicator(model.program, term.value)) {
        found.push_back(std::move(subject));
      }
    }
  });
  return found;
}

}  // namespace

Branches::Branches(const Instance& instance, const Roles& roles, const Influence& influence,
                   const std::vector<bool>& watchedRewards)
    : subjectOfRoutine(instance.model->program.routines.size(), noSubject) {
  const Model& model = *instance.model;
  std::vector<std::vector<Subject>> ofReward(model.rewards.size());
  for (std::uint32_t reward = 0; reward < ofReward.size(); ++reward) {
    if (const auto& rate = model.rewards[reward].rate;
        watchedRewards[reward] && rate && !isIndicator(model.program, *rate)) {
      ofReward[reward] = subjectsOfRate(instance, reward, *rate);
    }
  }
  for (const std::uint32_t index : roles.actionOfRole) {
    const auto& [action, host] = instance.actions[index];
    for (const Impulse& impulse : action->impulses) {
      if (watchedRewards[impulse.reward]) {
        ofReward[impulse.reward].push_back(
            {Subject::Kind::Impulse, impulse.reward, 0, impulse.value, 0, {host}});
      }
    }
  }
  Instrumenter instrumenter(*this, instance, roles, influence);
  for (std::vector<Subject>& each : ofReward) {
    for (Subject& subject : each) {
      if (subjectOfRoutine[subject.original] == noSubject) {
        instrumenter.add(std::move(subject));
      }
    }
  }
}

std::span<const Subject> Branches::subjectsOf(std::uint32_t reward) const {
  return {std::ranges::lower_bound(subjects, reward, {}, &Subject::reward),
          std::ranges::upper_bound(subjects, reward, {}, &Subject::reward)};
}

std::string Branches::describeUntaken(const Instance& instance, const Fork& fork,
                                      std::uint32_t outcome, bool wasSeldomTaken) {
  const std::string_view never = wasSeldomTaken ? "hardly ever" : "never";
  const std::string place = fork.slotRead ? slotName(instance, *fork.slotRead) : "";
  if (fork.kind == Fork::Kind::Switch) {
    return fmt::format("branch {} of the switch on '{}' was {} taken", outcome + 1, place, never);
  }
  std::string code = fmt::format("'{}'", textOf(*fork.code, instance, fork.frame));
  if (code.find("…") != std::string::npos && fork.slotRead) {
    code += fmt::format(" (from '{}')", place);
  }
  if (fork.kind == Fork::Kind::Condition) {
    return fmt::format("{} was {} {}", code, never, outcome != 0);
  }
  if (fork.kind == Fork::Kind::Index) {
    return fmt::format("the index {} was {} {}", code, never, outcome);
  }
  return fork.mustBePositive
             ? fmt::format("{} was {} above 0", code, never)
             : fmt::format("{} was {}always 0", code, wasSeldomTaken ? "nearly " : "");
}

}  // namespace sojourn
