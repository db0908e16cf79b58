#include "solvers/statespace/chain_memory.h"

#include <algorithm>

#include "core/language/code.h"
#include "solvers/statespace/reachability_graph.h"

namespace sojourn {
namespace {

class KeyWriter {
 public:
  explicit KeyWriter(const Model& model) : model_(model), key_(shapeOf(model.program)) {
    for (const Component& component : model.components) {
      add(component);
    }
    for (const Reward& reward : model.rewards) {
      free({reward.rate, reward.firstTime, reward.whileHolds});
      key_.push_back(reward.hasImpulses ? 1 : 0);
    }
    for (const Sum& sum : model.sums) {
      for (const Sum::Term& term : sum.terms) {
        routines(earnsInPassing_, {term.value});
      }
    }
  }

  ChainKey finish() {
    const Program& program = model_.program;
    for (const RoutineId routine : closureOf(program, structural_)) {
      anyNode(program.routines[routine].body, [&](const Node& node) {
        if (node.op == Op::Load && node.space == Space::Constant) {
          read_.emplace_back(node.index, node.extent);
        }
        return false;
      });
    }
    sortUnique(read_);
    for (const auto& [first, count] : read_) {
      for (const Slot value : std::span(program.constants).subspan(first, count)) {
        key_.push_back(value.integer);
      }
    }
    return std::move(key_);
  }

 private:
  using Routines = std::initializer_list<std::optional<RoutineId>>;

  void routines(bool structural, Routines listed) {
    for (const std::optional<RoutineId>& routine : listed) {
      key_.push_back(routine ? std::int64_t{*routine} : -1);
      if (routine && structural) {
        structural_.push_back(*routine);
      }
    }
  }

  void free(Routines listed) { routines(false, listed); }

  void add(const Component& component) {
    routines(true, {component.initialize});
    for (const Case& start : component.initialCases) {
      routines(true, {start.probability, start.effect});
    }
    for (const Action& action : component.actions) {
      // Any other action is also looked at in vanishing markings, which a replay skips.
      const bool structural = !action.rate;
      routines(structural, {action.enabled, action.delay, action.rank, action.weight});
      free({action.rate});
      for (const Case& each : action.cases) {
        routines(structural, {each.probability});
        routines(true, {each.effect});
      }
      for (const Impulse& impulse : action.impulses) {
        routines(structural, {impulse.value});
        key_.push_back(impulse.reward);
        earnsInPassing_ |= structural;
      }
    }
  }

  const Model& model_;
  ChainKey key_;
  std::vector<RoutineId> structural_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> read_;
  bool earnsInPassing_ = false;
};

}  // namespace

ChainKey chainKeyOf(const Instance& instance, bool lump, bool stopAtArrival) {
  ChainKey key = KeyWriter(*instance.model).finish();
  key.insert(key.end(), {lump ? 1 : 0, stopAtArrival ? 1 : 0, std::ssize(instance.frames),
                         std::ssize(instance.components)});
  appendAll(key, instance.frames);
  for (const ComponentInstance& placed : instance.components) {
    key.insert(key.end(), {placed.component, placed.parent});
  }
  for (std::size_t slot = 0; slot < instance.initial.size(); ++slot) {
    key.insert(key.end(),
               {instance.initial[slot].integer, static_cast<int>(instance.slotTypes[slot])});
  }
  return key;
}

std::shared_ptr<const ReachabilityGraph> ChainMemory::find(const ChainKey& key) {
  const std::scoped_lock lock(mutex_);
  const auto known = std::ranges::find(kept_, key, &Kept::key);
  if (known == kept_.end()) {
    return nullptr;
  }
  kept_.splice(kept_.begin(), kept_, known);
  return kept_.front().reachability;
}

void ChainMemory::keep(ChainKey key, std::shared_ptr<const ReachabilityGraph> reachability) {
  constexpr std::size_t mostKept = 32;
  const std::scoped_lock lock(mutex_);
  kept_.remove_if([&](const Kept& earlier) { return earlier.key == key; });
  kept_.push_front({std::move(key), std::move(reachability)});
  std::size_t bytes = 0;
  std::size_t count = 0;
  kept_.remove_if([&](const Kept& each) {
    bytes += each.reachability->bytes() + sizeof(std::int64_t) * each.key.size();
    return bytes > mostBytes_ || ++count > mostKept;
  });
}

}  // namespace sojourn
