#include "solvers/debugger/term.h"

#include "core/engine/marking_text.h"
#include "core/lowering/lower_reward.h"

namespace sojourn::debugger {

Term::Term(const syntax::Expression& expression, const Source& source, std::uint32_t component,
           ModelLowering& lowering) {
  const std::vector<Variable>& variables = lowering.model().components[component].variables;
  const Variable* named = expression.kind == syntax::Expression::Kind::Name
                              ? findNamed(variables, expression.text)
                              : nullptr;
  if (named != nullptr) {
    variable_ = named - variables.data();
    // Code cannot name every variable, but each can be shown.
    if (named->type->isAggregate() ||
        !lowering.scopeOf(component).variables.contains(named->name)) {
      return;
    }
  }
  try {
    Node code = lowerExpression(expression, source, component, lowering);
    type_ = code.type;
    routine_ = lowering.compiler().addRoutine(std::move(code));
  } catch (const AlreadyReported&) {
    throw ModelError("it uses something that has an error", source.path);
  }
}

Term::Term(Node code, ModelLowering& lowering)
    : type_(code.type == Scalar::Void ? Scalar::Long : code.type) {
  routine_ = lowering.compiler().addRoutine(std::move(code));
}

std::string Term::text(Probe& probe, std::uint32_t instance) const {
  const Instance& whole = probe.instance();
  const Host host = whole.hostOf(instance);
  return variable_
             ? valueText(probe.engine(), whole.componentOf(instance).variables[*variable_], host)
             : formatScalar(probe.engine().run(routine_, host), type_);
}

bool Term::holds(Probe& probe, std::uint32_t instance) const {
  const Slot value = probe.engine().run(routine_, probe.instance().hostOf(instance));
  return isReal(type_) ? value.real() != 0 : value.integer != 0;
}

}  // namespace sojourn::debugger
