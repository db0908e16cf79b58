#pragma once

#include <QString>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/formalisms/composition/composition.h"
#include "core/project/project.h"

class QMenu;

namespace sojourn::editors {

/// What each model offers to a composition, as the solvers see it, whatever its formalism. A model
/// with errors offers what is sound in it. The project must not change while this is in use.
class Catalogue {
 public:
  explicit Catalogue(const Project& project);
  ~Catalogue();

  std::vector<std::string> variablesOf(const std::string& model);
  std::vector<std::string> actionsOf(const std::string& model);

  /// The members of a struct or the first elements of an array, as in "Line[2].kind".
  std::vector<std::string> piecesOf(const std::string& model, const std::string& variable);

  /// The type and initial value of a variable or a piece, "int = 0"; empty if there is none.
  QString summary(const std::string& model, const std::string& variable);

  /// Why these members of a join cannot be one variable; empty if they can.
  QString mismatch(const composition::Join& join, const std::vector<std::string>& members);

 private:
  struct Lowered;
  std::unique_ptr<Lowered> lowered_;
};

using Pick = std::function<void(const std::string&)>;

/// Lists a model's variables in a menu, or one `whole` and its pieces, with a submenu for the
/// pieces of each.
void offerVariables(QMenu& menu, const Project& project, const std::string& model, const Pick& pick,
                    const std::string& whole = {});

/// Likewise for each part of a join, to pick a "part.variable".
void offerMembers(QMenu& menu, const Project& project, const std::string& join, const Pick& pick);

}  // namespace sojourn::editors
