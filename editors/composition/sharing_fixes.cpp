#include "editors/composition/sharing_fixes.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/language/slip.h"
#include "editors/composition/sharing_grid.h"
#include "editors/composition/sharing_table.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {

QuickFixes sharingFixes(const Project& /*project*/, const Diagnostic& problem) {
  static const QRegularExpression otherPart("of part '([^']+)'");
  const QString other = otherPart.match(textOf(problem.message)).captured(1);
  if (problem.slip != slip::unsharedPlace || other.isEmpty() || problem.path.size() != 4) {
    return {};
  }
  const auto join = [model = problem.path[1], own = problem.path[3] + "." + problem.about,
                     theirs = other.toStdString() + "." + problem.about](Project& edited,
                                                                         const std::string&) {
    const auto* whole = findBody<composition::Join>(edited, model);
    if (whole == nullptr) {
      return;
    }
    const auto known = std::ranges::find_if(whole->shared, [&](const auto& variable) {
      return std::ranges::count(variable.members, theirs) > 0;
    });
    const std::string name =
        known == whole->shared.end() ? share(edited, model, {}, theirs) : known->name;
    share(edited, model, name, own);
  };
  return {{SharingTable::tr("Share %1").arg(textOf(problem.about)), join}};
}

}  // namespace sojourn::editors
