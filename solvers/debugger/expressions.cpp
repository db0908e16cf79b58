#include "solvers/debugger/expressions.h"

#include "core/language/parser.h"
#include "core/lowering/model_lowering.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::debugger {

Expressions::Expressions(const Subject& subject, const std::vector<Expression>& written,
                         bool conditions)
    : probe_(subject, [&](ModelLowering& lowering, Diagnostics& /*diagnostics*/) {
        for (const Expression& each : written) {
          compiled_.push_back(compile(each, conditions, lowering));
        }
      }) {
  for (std::size_t i = 0; i < written.size(); ++i) {
    if (compiled_[i].problem.empty()) {
      compiled_[i].instances = instancesOf(probe_.instance(), written[i].model);
    }
  }
}

Expressions::Compiled Expressions::compile(const Expression& written, bool condition,
                                           ModelLowering& lowering) {
  Compiled made;
  try {
    const syntax::Expression parsed = parseInitializer(
        written.code, {},
        [&](std::string_view name) { return lowering.compiler().environment().isTypeName(name); });
    if (parsed.kind == syntax::Expression::Kind::Assign) {
      throw ModelError("this would change the marking; '==' compares", {});
    }
    for (const std::uint32_t component : lowering.componentsOf(written.model)) {
      const Term term(parsed, {written.code, {}}, component, lowering);
      if (condition && !term.isNumber()) {
        throw ModelError("a condition must be true or false, or a number", {});
      }
      made.byComponent.emplace(component, term);
    }
  } catch (const ModelError& error) {
    made.problem = error.diagnostics().front().message;
  }
  return made;
}

const Term& Expressions::termOf(std::size_t index, std::uint32_t instance) const {
  return compiled_[index].byComponent.at(probe_.instance().components[instance].component);
}

std::string Expressions::text(std::size_t index, std::uint32_t instance) {
  return termOf(index, instance).text(probe_, instance);
}

bool Expressions::holds(std::size_t index, std::uint32_t instance) {
  return termOf(index, instance).holds(probe_, instance);
}

}  // namespace sojourn::debugger
