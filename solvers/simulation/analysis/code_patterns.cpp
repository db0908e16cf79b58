#include "solvers/simulation/analysis/code_patterns.h"

namespace sojourn {

const Node& unconverted(const Node& node) {
  const bool converts =
      node.op == Op::Exact || (node.op == Op::Convert && node.type != Scalar::Bool);
  return converts ? unconverted(node.operands[0]) : node;
}

const Node& unshifted(const Node& node) {
  const Node& sum = unconverted(node);
  const bool isShifted = (sum.op == Op::Add || sum.op == Op::Subtract) && isStatic(sum.operands[1]);
  return isShifted ? sum.operands[0] : sum;
}

bool isAffine(const Program& program, const Node& node) {
  const auto isAffineAt = [&](std::size_t i) { return isAffine(program, node.operands[i]); };
  switch (node.op) {
    case Op::Sum:
      return true;
    case Op::Load:
      return node.operands.empty() || isStatic(node);
    case Op::Convert:
    case Op::Exact:
    case Op::Negate:
    case Op::Return:
    case Op::Sequence:
      return node.operands.size() == 1 && node.type != Scalar::Bool && isAffineAt(0);
    case Op::Add:
    case Op::Subtract:
      return isAffineAt(0) && isAffineAt(1);
    case Op::Multiply:
    case Op::Divide:
      return (isStatic(node.operands[1]) && isAffineAt(0)) ||
             (node.op == Op::Multiply && isStatic(node.operands[0]) && isAffineAt(1));
    case Op::Call:
      return !program.routines[node.index].isFunction &&
             isAffine(program, program.routines[node.index].body);
    default:
      return isStatic(node);
  }
}

}  // namespace sojourn
