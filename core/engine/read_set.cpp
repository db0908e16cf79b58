#include "core/engine/read_set.h"

#include "core/language/abstract_interpreter.h"
#include "core/language/fault.h"
#include "core/language/interpreter.h"

namespace sojourn {
namespace {

// Past this much work on one routine, its loops are widened instead of unrolled.
constexpr std::int64_t mostSteps = 50'000;

// One value, or any. Only an offset into a variable is ever something between.
struct Bounds {
  std::int64_t low = INT64_MIN;
  std::int64_t high = INT64_MAX;
  bool operator==(const Bounds&) const = default;
};

// Constant propagation, in which no place is known but those that are fixed.
class AccessRun : AbstractInterpreter<AccessRun, Bounds> {
 public:
  AccessRun(const Instance& instance, std::vector<SlotRange>* reads, std::vector<SlotRange>* writes)
      : AbstractInterpreter(instance.model->program, instance.frames),
        instance_(instance),
        reads_(reads),
        writes_(writes) {}

  std::optional<Slot> run(RoutineId routine, Host host, std::vector<bool>& tooLong) {
    steps_ = tooLong[routine] ? mostSteps : 0;
    const Bounds value = enter(program_.routines[routine], host.frame);
    tooLong[routine] = steps_ >= mostSteps;
    return known(value);
  }

 private:
  friend AbstractInterpreter;

  static Bounds constant(Slot value, Scalar /*type*/ = {}) {
    return {value.integer, value.integer};
  }

  static std::optional<Slot> known(Bounds value) {
    return value.low == value.high ? std::optional(Slot{value.low}) : std::nullopt;
  }

  static Bounds choose(Bounds /*test*/, Bounds yes, Bounds no) {
    return yes == no ? yes : Bounds{};
  }

  Bounds initially(std::uint32_t slot) const {
    return instance_.fixed[slot] ? constant(instance_.initial[slot]) : Bounds{};
  }

  Bounds evaluate(const Node& node) {
    ++steps_;
    const bool callsFunction = node.op == Op::Call && program_.routines[node.index].isFunction;
    return callsFunction ? callFunction(node) : walk(node);
  }

  // Forgetting what differs between turns soon leaves nothing more to learn.
  void beforeTurn(Bounds goesOn, std::size_t /*exits*/, Path& previous) {
    steps_ += static_cast<std::int64_t>(path_.locals.size());
    if (path_.reachable && (!known(goesOn) || steps_ >= mostSteps)) {
      join(Path(previous));
    }
    if (previous.reachable && path_.locals == previous.locals) {
      endPath();
    }
    previous = path_;
  }

  Bounds compute(const Node& node, Operands operands) {
    if (node.op == Op::Sum && reads_ != nullptr) {
      const auto slot = static_cast<std::uint32_t>(instance_.initial.size() + node.index);
      reads_->push_back({slot, slot + 1});
    }
    const std::optional<Slot> value = folded(node, operands);
    return value ? constant(*value) : Bounds{};
  }

  // An index out of range reads nothing, as the run stops there; any element will do.
  static Bounds element(const Node& node, Bounds base, Bounds index) {
    const auto offsetOf = [&](std::int64_t i) {
      return std::clamp<std::int64_t>(i, 0, node.value.integer - 1) * node.index;
    };
    return base == Bounds{}
               ? base
               : Bounds{base.low + offsetOf(index.low), base.high + offsetOf(index.high)};
  }

  static Bounds offsetsOf(const Node& access, Bounds offset) {
    return offset == Bounds{}
               ? Bounds{0, std::int64_t{access.extent} - 1}
               : Bounds{offset.low + access.value.integer, offset.high + access.value.integer};
  }

  Bounds load(const Node& node, Bounds offset) {
    const Bounds offsets = offsetsOf(node, offset);
    const Bounds value = known(offsets) ? read(node, addressOf(node, offsets.low)) : Bounds{};
    if (isPlace(node) && !known(value)) {
      note(node, offsets, reads_);
    }
    return value;
  }

  Bounds store(const Node& node, Bounds value, Bounds offset) {
    const Bounds offsets = offsetsOf(node, offset);
    const std::uint32_t first = addressOf(node, offsets.low);
    if (isPlace(node)) {
      if (!known(offsets) || !known(value) || value != initially(first)) {
        note(node, offsets, writes_);
      }
      return {};
    }
    if (known(offsets)) {
      write(node, first, value);
    } else {
      path_.locals.erase(first, addressOf(node, offsets.high) + 1);
    }
    return value;
  }

  void note(const Node& access, Bounds offsets, std::vector<SlotRange>* ranges) const {
    const std::int64_t length = access.space == Space::State ? offsets.high - offsets.low + 1 : 1;
    for (std::int64_t at = offsets.low; ranges != nullptr && at <= offsets.high; at += length) {
      const std::uint32_t slot = addressOf(access, at);
      ranges->push_back({slot, slot + static_cast<std::uint32_t>(length)});
    }
  }

  // A function reads no slot, but its result may be an index.
  Bounds callFunction(const Node& node) {
    const Routine& routine = program_.routines[node.index];
    std::vector<Slot> arguments;
    for (const auto& cell : takeArguments(node)) {
      if (const std::optional<Slot> argument = known(cell.second)) {
        arguments.push_back(*argument);
      }
    }
    // A struct is returned among the arguments, which then hold the last call's result.
    if (!path_.reachable || arguments.size() < routine.argumentSlots || node.type == Scalar::Void ||
        steps_ >= mostSteps) {
      return {};
    }
    Machine machine{.constants = program_.constants.data()};
    try {
      return constant(Interpreter(program_, machine, mostSteps).run(routine, 0, arguments.data()));
    } catch (const Fault&) {
      steps_ = mostSteps;
      return {};
    }
  }

  const Instance& instance_;
  std::vector<SlotRange>* reads_;
  std::vector<SlotRange>* writes_;
  std::int64_t steps_ = 0;
};

}  // namespace

ReadFinder::ReadFinder(const Instance& instance)
    : instance_(instance), tooLong_(instance.model->program.routines.size()) {}

void ReadFinder::find(RoutineId routine, Host host, std::vector<SlotRange>& reads) {
  AccessRun(instance_, &reads, nullptr).run(routine, host, tooLong_);
}

std::optional<Slot> ReadFinder::findWrites(RoutineId routine, Host host,
                                           std::vector<SlotRange>& writes) {
  return AccessRun(instance_, nullptr, &writes).run(routine, host, tooLong_);
}

}  // namespace sojourn
