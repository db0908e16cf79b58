#include "editors/solver/run_choosers.h"

#include <QBoxLayout>

#include "editors/inspector/combo_box.h"
#include "editors/theme/icon.h"

namespace sojourn::editors {
namespace {

void addPaths(std::vector<ItemPath>& paths, const std::string& list,
              const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    paths.push_back({list, name});
  }
}

/// `chosen` becomes empty if it is not among the items.
void fill(QComboBox& box, const std::vector<ItemPath>& items, ItemPath& chosen,
          const QString& iconName, const QString& none) {
  box.clear();
  for (const ItemPath& item : items) {
    box.addItem(icon(!item.empty() && item[0] == "connections" ? "connection" : iconName),
                item.empty() ? none : QString::fromStdString(item[1]));
  }
  const auto found = std::ranges::find(items, chosen);
  box.setCurrentIndex(found == items.end() ? 0 : static_cast<int>(found - items.begin()));
  chosen = items[box.currentIndex()];
}

}  // namespace

RunChoosers::RunChoosers(const Document& document)
    : document_(document),
      subjectBox_(new ComboBox(tr("Study to solve"))),
      solverBox_(new ComboBox(tr("Solver to use"))) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(4, 0, 4, 0);
  for (QComboBox* box : {subjectBox_, solverBox_}) {
    box->setToolTip(box->accessibleName());
    box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    box->setMinimumContentsLength(11);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 40);
    row->addWidget(box);
  }
  connect(subjectBox_, &QComboBox::activated, this, [this](int i) { subject_ = subjects_[i]; });
  connect(solverBox_, &QComboBox::activated, this, [this](int i) {
    solver_ = solvers_[i];
    list();
  });
  connect(&document, &Document::changed, this, [this](const Change& change) { follow(change); });
  list();
}

void RunChoosers::choose(const ItemPath& item) {
  (item[0] == "solvers" ? solver_ : subject_) = item;
  list();
}

void RunChoosers::restore(const ItemPath& solver, const ItemPath& subject) {
  solver_ = std::ranges::count(solvers_, solver) > 0 ? solver : solver_;
  list();
  subject_ = std::ranges::count(subjects_, subject) > 0 ? subject : subject_;
  list();
}

void RunChoosers::suggest(const ItemPath& item) {
  if (subject_.empty() && !item.empty() && std::ranges::count(subjects_, item) > 0) {
    choose(item);
  }
}

RunRequest RunChoosers::request() const {
  RunChoice choice{.dropsSavedSubject = subject_ != brought_};
  if (!solver_.empty()) {
    choice.solver = solver_[1];
  }
  if (choice.dropsSavedSubject && !subject_.empty()) {
    (subject_[0] == "studies" ? choice.study : choice.connection) = subject_[1];
  }
  return requestOf(document_.project(), choice);
}

void RunChoosers::follow(const Change& change) {
  if (change.reset) {
    const std::vector<SolverDefinition>& saved = document_.project().solvers;
    solver_ = saved.empty() ? ItemPath() : ItemPath{"solvers", saved.front().name};
    subject_.clear();
    brought_.clear();
  } else if (change.layoutOnly) {
    return;
  }
  for (ItemPath* path : {&subject_, &solver_, &brought_}) {
    *path = followRenames(*path, change.renames);
  }
  const std::size_t known = subjects_.size() + solvers_.size();
  list();
  if (change.items.size() == 1 && subjects_.size() + solvers_.size() == known + 1) {
    choose(change.items[0]);
  }
}

ItemPath RunChoosers::subjectOfSolver() const {
  const SolverDefinition* saved =
      solver_.empty() ? nullptr : findNamed(document_.project().solvers, solver_[1]);
  if (saved == nullptr || (saved->study.empty() && saved->connection.empty())) {
    return {};
  }
  return saved->study.empty() ? ItemPath{"connections", saved->connection}
                              : ItemPath{"studies", saved->study};
}

void RunChoosers::list() {
  const Project& project = document_.project();
  subjects_.assign(1, {});
  solvers_.assign(1, {});
  addPaths(subjects_, "studies", namesOf(project.studies));
  addPaths(subjects_, "connections", namesOf(project.connections));
  addPaths(solvers_, "solvers", namesOf(project.solvers));
  fill(*solverBox_, solvers_, solver_, "settings", tr("Automatic"));
  if (const ItemPath own = subjectOfSolver(); own != brought_) {
    // Only a saved solver says what to solve.
    subject_ = solver_.empty() ? subject_ : own;
    brought_ = own;
  }
  fill(*subjectBox_, subjects_, subject_, "study", tr("No study"));
}

}  // namespace sojourn::editors
