#include "core/formalisms/pepa/pepa_model.h"

#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/lower_pepa.h"
#include "core/formalisms/pepa/names.h"
#include "core/project/formalism.h"
#include "core/project/format/field.h"

namespace sojourn {
namespace {

Body readPepa(const file_format::Field& model) {
  model.allow({"kind", "description", std::string(ownLanguageKey)});
  return PepaModel{model[ownLanguageKey].text()};
}

void writePepa(const PepaModel& pepa, toml_text::Node& model) {
  model.add("kind", toml_text::string("pepa"));
  model.addUnlessEmpty(ownLanguageKey, toml_text::string(pepa.source));
}

void visitSource(PepaModel& pepa, const TextVisitor& visit) { visit.code(pepa.source); }

const Code* sourceOf(const PepaModel& pepa) { return &pepa.source; }

}  // namespace

const Formalism& PepaModel::formalism() {
  static const Formalism entry{
      .kinds = {"pepa"},
      .read = readPepa,
      .write = writePepa,
      .lower = pepa::lowerPepa,
      .noun = "a PEPA model",
      .forEachCode = visitSource,
      .names = pepa::offeredNames,
      .language = {sourceOf, pepa::lex, pepa::ownNames, pepa::namesInText},
  };
  return entry;
}

}  // namespace sojourn
