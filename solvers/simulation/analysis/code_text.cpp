#include "solvers/simulation/analysis/code_text.h"

#include <map>
#include <vector>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/frames.h"
#include "core/language/printer.h"

namespace sojourn {
namespace {

const std::map<Op, std::string_view> infixSymbols = {
    {Op::Or, "||"},      {Op::And, "&&"},         {Op::Equal, "=="},   {Op::NotEqual, "!="},
    {Op::Less, "<"},     {Op::LessOrEqual, "<="}, {Op::Greater, ">"},  {Op::GreaterOrEqual, ">="},
    {Op::Add, "+"},      {Op::Subtract, "-"},     {Op::Multiply, "*"}, {Op::Divide, "/"},
    {Op::Remainder, "%"}};

struct CodeWriter {
  const Instance& instance;
  std::uint32_t frame;

  Printed write(const Node& node) const {
    if (const auto* symbol = findValue(infixSymbols, node.op); symbol != nullptr) {
      Printed text = write(node.operands[0]);
      for (std::size_t i = 1; i < node.operands.size(); ++i) {
        text = printInfix(std::move(text), *symbol, write(node.operands[i]), InfixStyle::Minimal);
      }
      return text;
    }
    switch (node.op) {
      case Op::Constant:
        return {numberOf(node.value, node.type)};
      case Op::Load:
        return {loaded(node)};
      case Op::Convert:
      case Op::Exact:
        return write(node.operands[0]);
      case Op::Not:
      case Op::Negate:
        return printPrefix(node.op == Op::Not ? "!" : "-", write(node.operands[0]));
      case Op::Minimum:
      case Op::Maximum:
        return called(node.op == Op::Minimum ? "min" : "max", node);
      case Op::Math:
        return called(mathFunctions()[node.index].name, node);
      case Op::Sum:
        return {"sum(…)"};
      case Op::Call:
        return {computedBy(node.index)};
      default:
        return {"…"};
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

  Printed called(std::string_view name, const Node& node) const {
    const std::vector<Printed> arguments =
        transformed(node.operands, [&](const Node& operand) { return write(operand); });
    return printCall(name, arguments);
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
  return CodeWriter{instance, frame}.write(code).code;
}

}  // namespace sojourn
