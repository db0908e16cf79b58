#include "solvers/simulation/analysis/code_text.h"

#include <map>
#include <vector>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/frames.h"

namespace sojourn {
namespace {

struct Operator {
  std::string_view symbol;
  int precedence = 0;
};

const std::map<Op, Operator> operators = {
    {Op::Or, {" || ", 1}},      {Op::And, {" && ", 2}},
    {Op::Equal, {" == ", 3}},   {Op::NotEqual, {" != ", 3}},
    {Op::Less, {" < ", 4}},     {Op::LessOrEqual, {" <= ", 4}},
    {Op::Greater, {" > ", 4}},  {Op::GreaterOrEqual, {" >= ", 4}},
    {Op::Add, {" + ", 5}},      {Op::Subtract, {" - ", 5}},
    {Op::Multiply, {" * ", 6}}, {Op::Divide, {" / ", 6}},
    {Op::Remainder, {" % ", 6}}};
constexpr int tightest = 7;

struct CodeWriter {
  const Instance& instance;
  std::uint32_t frame;

  std::string write(const Node& node, int least) const {
    if (const auto found = operators.find(node.op); found != operators.end()) {
      const auto [symbol, precedence] = found->second;
      std::string text = write(node.operands[0], precedence);
      for (std::size_t i = 1; i < node.operands.size(); ++i) {
        text.append(symbol).append(write(node.operands[i], precedence + 1));
      }
      return precedence < least ? "(" + text + ")" : text;
    }
    switch (node.op) {
      case Op::Constant:
        return numberOf(node.value, node.type);
      case Op::Load:
        return loaded(node);
      case Op::Convert:
      case Op::Exact:
        return write(node.operands[0], least);
      case Op::Not:
      case Op::Negate:
        return (node.op == Op::Not ? "!" : "-") + write(node.operands[0], tightest);
      case Op::Minimum:
      case Op::Maximum:
        return called(node.op == Op::Minimum ? "min" : "max", node);
      case Op::Math:
        return called(mathFunctions()[node.index].name, node);
      case Op::Sum:
        return "sum(…)";
      case Op::Call:
        return computedBy(node.index);
      default:
        return "…";
    }
  }

  std::string computedBy(RoutineId getter) const {
    for (const Component& component : instance.model->components) {
      for (const Variable& variable : component.variables) {
        if (variable.storage == Variable::Storage::Computed && variable.getter == getter) {
          return variable.name;
        }
      }
    }
    return "…";
  }

  static std::string numberOf(Slot value, Scalar type) {
    return isReal(type) ? fmt::format("{:g}", value.real()) : formatScalar(value, type);
  }

  std::string called(std::string_view name, const Node& node) const {
    std::vector<std::string> arguments;
    arguments.reserve(node.operands.size());
    for (const Node& operand : node.operands) {
      arguments.push_back(write(operand, 0));
    }
    return fmt::format("{}({})", name, fmt::join(arguments, ", "));
  }

  std::string loaded(const Node& node) const {
    if (node.space == Space::Constant && node.operands.empty()) {
      return numberOf(instance.model->program.constants[node.index + node.value.integer],
                      node.type);
    }
    if (!isPlace(node)) {
      return "…";
    }
    const std::string name =
        slotName(instance, slotAccessed(instance.frames, node, frame, node.value.integer));
    return node.operands.empty() ? name : name.substr(0, name.rfind('[')) + "[…]";
  }
};

}  // namespace

std::string textOf(const Node& code, const Instance& instance, std::uint32_t frame) {
  return CodeWriter{instance, frame}.write(code, 0);
}

}  // namespace sojourn
