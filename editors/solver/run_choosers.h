#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "editors/document/document.h"
#include "solvers/study/plan.h"

class QComboBox;

namespace sojourn::editors {

/// The tool bar's choice of a study and a saved solver. A new one is chosen at once, a project
/// opens with its first solver, and a solver brings its study with it.
class RunChoosers : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(RunChoosers)

 public:
  explicit RunChoosers(const Document& document);

  /// Empty where none is chosen.
  const ItemPath& solver() const { return solver_; }
  const ItemPath& subject() const { return subject_; }
  /// Chooses both, as far as they still exist.
  void restore(const ItemPath& solver, const ItemPath& subject);

  /// A study, connected models or a solver.
  void choose(const ItemPath& item);

  /// Chooses the item if it is a study or connected models, and none is chosen yet.
  void suggest(const ItemPath& item);

  /// Throws ModelError.
  RunRequest request() const;

 private:
  void follow(const Change& change);
  ItemPath subjectOfSolver() const;
  void list();

  const Document& document_;
  std::vector<ItemPath> subjects_;  ///< One for each entry of its box, the first empty.
  std::vector<ItemPath> solvers_;
  ItemPath subject_;
  ItemPath solver_;
  ItemPath brought_;  ///< The solver's own subject, when last looked at.
  QComboBox* subjectBox_;
  QComboBox* solverBox_;
};

}  // namespace sojourn::editors
