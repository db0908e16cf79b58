#include "core/language/code.h"

#include <algorithm>
#include <set>

namespace sojourn {
namespace {

void appendShape(const Node& node, std::vector<std::int64_t>& shape) {
  std::int64_t kinds = std::ssize(node.operands);
  for (const int part :
       {static_cast<int>(node.op), static_cast<int>(node.type), static_cast<int>(node.from),
        static_cast<int>(node.space), static_cast<int>(node.frame), node.linked ? 1 : 0}) {
    kinds = kinds * 64 + part;
  }
  shape.insert(shape.end(),
               {kinds, node.index, node.op == Op::Call ? node.extent : 0, node.value.integer});
  for (const Node& operand : node.operands) {
    appendShape(operand, shape);
  }
}

}  // namespace

Node integerNode(std::int64_t value, Scalar type) { return {.type = type, .value = {value}}; }

Node realNode(double value) { return {.type = Scalar::Double, .value = Slot::ofReal(value)}; }

Node comparison(Op op, Scalar operandType, Node left, Node right) {
  Node node = makeNode(op, Scalar::Bool, std::move(left), std::move(right));
  node.from = operandType;
  return node;
}

Node callNode(RoutineId routine, Scalar type, SiteId site, std::uint32_t frameOffset) {
  return {.op = Op::Call, .type = type, .index = routine, .site = site, .value = {frameOffset}};
}

Node sequence(std::vector<Node> steps) {
  if (steps.size() == 1) {
    return std::move(steps[0]);
  }
  const Scalar type = steps.empty() ? Scalar::Void : steps.back().type;
  return {.op = Op::Sequence, .type = type, .operands = std::move(steps)};
}

Node allOf(std::vector<Node> conditions) {
  if (conditions.size() < 2) {
    return conditions.empty() ? integerNode(1, Scalar::Bool) : std::move(conditions[0]);
  }
  return {.op = Op::And, .type = Scalar::Bool, .operands = std::move(conditions)};
}

Node fold(Op op, Scalar type, std::vector<Node> terms, SiteId site) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) {
      terms[i] = makeNode(op, type, std::move(terms[i]), std::move(terms[i + step]));
      terms[i].site = site;
    }
  }
  return terms.empty() ? Node{.type = type} : std::move(terms[0]);
}

std::size_t countNodes(const Node& node) {
  std::size_t count = 1;
  for (const Node& operand : node.operands) {
    count += countNodes(operand);
  }
  return count;
}

std::uint32_t heightOf(const Node& node) {
  std::uint32_t below = 0;
  for (const Node& operand : node.operands) {
    below = std::max(below, heightOf(operand));
  }
  return below + 1;
}

bool isStatic(const Node& node) {
  return !anyNode(node, [](const Node& part) {
    return (part.op == Op::Load && part.space != Space::Constant) || part.op == Op::Store ||
           part.op == Op::Call || part.op == Op::Sum || part.op == Op::Old;
  });
}

// Code with an error stands in as a failure, which must not be run and reported again.
bool isLiteral(const Node& node) {
  return isStatic(node) && !anyNode(node, [](const Node& part) {
           return part.op == Op::Load || part.op == Op::Fail;
         });
}

std::vector<std::int64_t> shapeOf(const Program& program) {
  std::vector<std::int64_t> shape;
  for (const Routine& routine : program.routines) {
    shape.insert(shape.end(), {routine.argumentSlots, std::ssize(routine.locals)});
    for (const Routine::Local& local : routine.locals) {
      shape.push_back(local.size);
    }
    appendShape(routine.body, shape);
  }
  return shape;
}

std::vector<RoutineId> closureOf(const Program& program, std::span<const RoutineId> routines) {
  std::set<RoutineId> seen(routines.begin(), routines.end());
  std::vector<RoutineId> all(seen.begin(), seen.end());
  for (std::size_t next = 0; next < all.size(); ++next) {
    anyNode(program.routines[all[next]].body, [&](const Node& node) {
      if (node.op == Op::Call && seen.insert(node.index).second) {
        all.push_back(node.index);
      }
      return false;
    });
  }
  return all;
}

}  // namespace sojourn
