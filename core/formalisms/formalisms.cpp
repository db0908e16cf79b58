#include "core/formalisms/formalisms.h"

#include <stdexcept>

#include "core/formalisms/composition/composition.h"
#include "core/formalisms/pepa/pepa_model.h"
#include "core/formalisms/san/net.h"

namespace sojourn {
namespace {

std::vector<const Formalism*>& formalisms() {
  static std::vector<const Formalism*> all = {
      &san::Net::formalism(),
      &PepaModel::formalism(),
      &composition::Rep::formalism(),
      &composition::Join::formalism(),
  };
  return all;
}

}  // namespace

std::vector<std::string> modelKinds() {
  std::vector<std::string> kinds;
  for (const Formalism* formalism : formalisms()) {
    appendAll(kinds, formalism->kinds);
  }
  return kinds;
}

const Formalism* findFormalism(std::string_view kind) {
  const auto* found = findIf(
      formalisms(), [&](const Formalism* formalism) { return isIn(kind, formalism->kinds); });
  return found == nullptr ? nullptr : *found;
}

FormalismRegistration::FormalismRegistration(const Formalism& formalism) : formalism_(&formalism) {
  for (const std::string& kind : formalism.kinds) {
    if (findFormalism(kind) != nullptr) {
      throw std::invalid_argument("a formalism of the kind '" + kind + "' is listed already");
    }
  }
  formalisms().push_back(formalism_);
}

FormalismRegistration::~FormalismRegistration() { std::erase(formalisms(), formalism_); }

}  // namespace sojourn
