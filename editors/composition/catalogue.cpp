#include "editors/composition/catalogue.h"

#include <QMenu>

#include "core/formalisms/composition/lowering.h"
#include "core/formalisms/composition/sharing.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

using composition::Piece;

struct Catalogue::Lowered {
  explicit Lowered(const Project& project) : lowering(project, {}, diagnostics) {}

  // Runs `work`, and gives what stopped it.
  static QString attempt(const std::function<void()>& work) {
    try {
      work();
    } catch (const ModelError& error) {
      return QString::fromStdString(error.diagnostics().front().message);
    } catch (const AlreadyReported&) {
      return QMenu::tr("a member has an error in its own model");
    }
    return {};
  }

  std::uint32_t indexOf(const std::string& model) { return lowering.lowerPart(model, {}, {}); }

  const Component& component(const std::string& model) {
    const std::uint32_t index = indexOf(model);
    return lowering.model().components[index];
  }

  Piece piece(const std::string& model, const std::string& text) {
    return composition::findPiece(lowering, indexOf(model),
                                  composition::parseReference(text, false, {}), {});
  }

  Diagnostics diagnostics;
  ModelLowering lowering;
};

Catalogue::Catalogue(const Project& project) : lowered_(std::make_unique<Lowered>(project)) {}

Catalogue::~Catalogue() = default;

std::vector<std::string> Catalogue::variablesOf(const std::string& model) {
  std::vector<std::string> names;
  Lowered::attempt([&] {
    names = namesOf(lowered_->component(model).variables);
    // A model may keep variables to itself, as PEPA does the state of a component.
    const auto& refused = lowered_->lowering.scopeOf(lowered_->indexOf(model)).refused;
    std::erase_if(names, [&](const std::string& name) { return refused.contains(name); });
  });
  return names;
}

std::vector<std::string> Catalogue::actionsOf(const std::string& model) {
  std::vector<std::string> names;
  Lowered::attempt([&] { names = namesOf(lowered_->component(model).actions); });
  return names;
}

std::vector<std::string> Catalogue::piecesOf(const std::string& model,
                                             const std::string& variable) {
  constexpr std::uint32_t mostElements = 32;
  std::vector<std::string> pieces;
  Lowered::attempt([&] {
    const TypePtr type = lowered_->piece(model, variable).type;
    for (const Type::Field& field : type->fields) {
      pieces.push_back(variable + "." + field.name);
    }
    for (std::uint32_t i = 0; i < std::min(type->length, mostElements); ++i) {
      pieces.push_back(variable + "[" + std::to_string(i) + "]");
    }
  });
  return pieces;
}

QString Catalogue::summary(const std::string& model, const std::string& variable) {
  std::string text;
  Lowered::attempt([&] {
    const Piece piece = lowered_->piece(model, variable);
    text = describe(*piece.type) + " = " + formatValue(*piece.type, piece.initial(), 3);
  });
  return QString::fromStdString(text).replace(nameOf(Scalar::Count).data(),
                                              QMenu::tr("plain place"));
}

QString Catalogue::mismatch(const composition::Join& join,
                            const std::vector<std::string>& members) {
  return Lowered::attempt([&] { composition::checkShareable(join, members, lowered_->lowering); });
}

// The project is the document's, which outlives any menu.
void offerVariables(QMenu& menu, const Project& project, const std::string& model, const Pick& pick,
                    const std::string& whole) {
  Catalogue catalogue(project);
  const auto addEntry = [&](const std::string& variable) {
    const QString text =
        QString::fromStdString(variable) + "\t" + catalogue.summary(model, variable);
    menu.addAction(withoutMnemonic(text), &menu, [pick, variable] { pick(variable); });
  };
  if (!whole.empty()) {
    addEntry(whole);
    menu.addSeparator();
  }
  for (const std::string& variable :
       whole.empty() ? catalogue.variablesOf(model) : catalogue.piecesOf(model, whole)) {
    if (catalogue.piecesOf(model, variable).empty()) {
      addEntry(variable);
    } else {
      fillOnOpening(*menu.addMenu(withoutMnemonic(QString::fromStdString(variable))),
                    [&project, model, variable, pick](QMenu& inner) {
                      offerVariables(inner, project, model, pick, variable);
                    });
    }
  }
  if (menu.isEmpty()) {
    menu.addAction(QMenu::tr("It shows no variables"))->setEnabled(false);
  }
}

void offerMembers(QMenu& menu, const Project& project, const std::string& join, const Pick& pick) {
  for (const composition::Part& part : findBody<composition::Join>(project, join)->parts) {
    const Pick qualified = [pick, part](const std::string& name) { pick(part.name + "." + name); };
    fillOnOpening(*menu.addMenu(withoutMnemonic(QString::fromStdString(part.name))),
                  [&project, part, qualified](QMenu& inner) {
                    offerVariables(inner, project, part.model, qualified);
                  });
  }
}

}  // namespace sojourn::editors
