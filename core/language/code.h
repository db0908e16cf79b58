#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/language/diagnostic.h"
#include "core/language/scalar.h"

// Checked code: a tree of operations on scalars. Names, structs and implicit conversions are gone.
namespace sojourn {

using RoutineId = std::uint32_t;
using SiteId = std::uint32_t;

/// Operands are evaluated from left to right.
enum class Op : std::uint8_t {
  Constant,  ///< `value`.
  Load,      ///< From `space` at `index`, plus `value`, plus the operand if there is one.
  Store,     ///< The first operand, likewise, plus the second. Gives what it stored.
  Element,   ///< The last operand, which must be below `value`, times `index`, plus any other.
  Convert,   ///< From `from` to `type`, as C does.
  Exact,     ///< To the integer `type`, which must hold the value unchanged.

  // In `type`, which is Int or above, and never Float.
  Negate,
  Complement,
  Absolute,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  ShiftLeft,
  ShiftRight,
  BitAnd,
  BitOr,
  BitXor,
  Minimum,
  Maximum,

  // Between operands of type `from`.
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,

  // On operands that are 0 or 1. The last two take any number and stop early.
  Not,
  And,
  Or,

  Math,          ///< mathFunctions()[index].
  Call,          ///< Routine `index`. Its arguments are the caller's locals from `extent` on.
  Distribution,  ///< Gives the kind `index`, and leaves the operands in Machine::parameters.
  Old,           ///< The operand, in the marking before the current event.
  Sum,           ///< Machine::sums[index].
  Fail,          ///< Stops the run. The site's subject is the message.

  Sequence,  ///< Gives its last operand.
  If,        ///< A condition, then one branch or two. Gives the branch's value.
  Loop,      ///< Condition, body, step. `index` 1 skips the first test; a turn uses `value` fuel.
  Switch,    ///< Runs the other operands from the one that the first numbers, counting from 0.
  Break,
  Continue,
  Return,  ///< With the operand if there is one.
};

enum class Space : std::uint8_t {
  Local,      ///< `index` is the local's first slot.
  Argument,   ///< The routine's parameters, followed by its result if that is a struct.
  Constant,   ///< Program::constants.
  State,      ///< The variable's first slot is frame[index].
  Scattered,  ///< A variable shared piece by piece: slot `offset` of it is frame[index + offset].
};

/// Code is compiled once for all instances of a model. A *frame* lists where one instance's
/// variables lie in the state. This says which frame a load, a store or a call uses.
enum class FrameChoice : std::uint8_t { Own, Top };

struct Node {
  Op op = Op::Constant;
  Scalar type = Scalar::Void;
  Scalar from = Scalar::Void;
  Space space = Space::Local;
  FrameChoice frame = FrameChoice::Own;
  /// A call runs in the frame `value` entries further on or, if linked, in the one that entry
  /// names.
  bool linked = false;
  std::uint32_t index = 0;
  std::uint32_t extent = 0;  ///< For a load or a store, the size of the whole variable.
  SiteId site = 0;           ///< Set on every operation that can fail.
  Slot value{};
  std::vector<Node> operands;
};

struct Routine {
  struct Local {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
  };

  Node body;  ///< Its value is the routine's, unless it returns earlier.
  std::vector<Local> locals;
  std::uint32_t localSlots = 0;
  std::uint32_t argumentSlots = 0;
  std::uint32_t stackCost = 0;  ///< What a call takes of `stackBudget`.
  std::uint32_t fuelCost = 0;   ///< What a call takes of `fuelBudget`.
  bool isFunction = false;      ///< A user's function, which cannot see the marking.
};

/// Budgets, not clocks, stop runaway code, so it stops at the same point on every machine. Fuel
/// counts operations; the stack's unit is one level of the tree or `slotsPerStackUnit` locals.
constexpr std::int64_t fuelBudget = 500'000'000;
constexpr std::uint32_t stackBudget = 12'000;
constexpr std::uint32_t slotsPerStackUnit = 16;

/// A place in the user's code, for messages.
struct Site {
  std::uint32_t origin = 0;  ///< In Program::origins.
  std::optional<SourceRange> range;
  std::string subject;  ///< The variable or operation there, as written.
};

struct Program {
  std::vector<Routine> routines;
  std::vector<Slot> constants;  ///< Globals too, so that a study's experiments share their code.
  std::vector<Site> sites;
  std::vector<KeyPath> origins;
  std::size_t mostParameters = 0;  ///< Of any distribution.
};

Node integerNode(std::int64_t value, Scalar type = Scalar::Int);
Node realNode(double value);

template <typename... Operands>
Node makeNode(Op op, Scalar type, Operands... operands) {
  Node node{.op = op, .type = type};
  node.operands.reserve(sizeof...(operands));
  (node.operands.push_back(std::move(operands)), ...);
  return node;
}

Node comparison(Op op, Scalar operandType, Node left, Node right);

/// A call without arguments, in the frame that starts `frameOffset` entries further on.
Node callNode(RoutineId routine, Scalar type, SiteId site, std::uint32_t frameOffset = 0);

/// The steps in order; a single one stands for itself.
Node sequence(std::vector<Node> steps);

/// True when all the conditions are, tested in order.
Node allOf(std::vector<Node> conditions);

/// The terms joined by `op`, as a tree of little height; 0 if there are none.
Node fold(Op op, Scalar type, std::vector<Node> terms, SiteId site = 0);

template <typename Predicate>
bool anyNode(const Node& node, const Predicate& predicate) {
  if (predicate(node)) {
    return true;
  }
  for (const Node& operand : node.operands) {
    if (anyNode(operand, predicate)) {
      return true;
    }
  }
  return false;
}

std::size_t countNodes(const Node& node);
std::uint32_t heightOf(const Node& node);

/// Whether the value follows from the constants alone, without calling anything.
bool isStatic(const Node& node);

/// Whether it is static and uses no global or named constant either.
bool isLiteral(const Node& node);

/// Equal for two programs only if they do the same, given the same constants.
std::vector<std::int64_t> shapeOf(const Program& program);

/// These routines and all that they can call.
std::vector<RoutineId> closureOf(const Program& program, std::span<const RoutineId> routines);

}  // namespace sojourn
