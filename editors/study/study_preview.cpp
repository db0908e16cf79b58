#include "editors/study/study_preview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QTableView>
#include <set>

#include "editors/inspector/form_watch.h"
#include "editors/results/data_table.h"
#include "editors/study/study_parts.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {

class StudyPreview::Model : public QAbstractTableModel {
 public:
  struct Planned {
    Project project;
    StudyPlan plan;
  };

  using QAbstractTableModel::QAbstractTableModel;

  const StudyPlan& plan() const { return planned_->plan; }

  void bind(const Ref<StudyDefinition>& study) { study_ = study; }

  void show(std::shared_ptr<const Planned> planned) {
    const bool labelled = std::ranges::any_of(
        planned->plan.experiments, [](const PlannedExperiment& e) { return !e.label.empty(); });
    const bool alike = planned->plan.globals == plan().globals && labelled == labelled_ &&
                       planned->plan.experiments.size() == plan().experiments.size();
    if (!alike) {
      beginResetModel();
    }
    planned_ = std::move(planned);
    labelled_ = labelled;
    rows_.clear();
    if (!alike) {
      endResetModel();
    }
    readSwitches();
  }

  void readSwitches() {
    off_.clear();
    if (study_) {
      off_.insert(study_->get().off.begin(), study_->get().off.end());
    }
    if (rowCount({}) > 0) {
      emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }
  }

  std::size_t offCount() const {
    return std::distance(off_.begin(), off_.upper_bound(plan().experiments.size()));
  }

  /// Numbers beyond the table, left from a longer one, go too.
  void switchRows(const std::vector<int>& rows, bool on) {
    std::set<std::size_t> off(off_.begin(), off_.upper_bound(plan().experiments.size()));
    for (const int row : rows) {
      on ? static_cast<void>(off.erase(row + 1)) : static_cast<void>(off.insert(row + 1));
    }
    if (study_) {
      study_->edit(on ? StudyPreview::tr("Switch Experiments On")
                      : StudyPreview::tr("Switch Experiments Off"),
                   [&](StudyDefinition& study) { study.off.assign(off.begin(), off.end()); });
    }
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(plan().experiments.size());
  }

  int columnCount(const QModelIndex& /*parent*/) const override {
    return plan().experiments.empty()
               ? 0
               : static_cast<int>(plan().globals.size()) + (labelled_ ? 2 : 1);
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
      return {};
    }
    if (section == 0 || section > std::ssize(plan().globals)) {
      return section == 0 ? StudyPreview::tr("Experiment") : StudyPreview::tr("Label");
    }
    return QString::fromStdString(plan().globals[section - 1]);
  }

  Qt::ItemFlags flags(const QModelIndex& cell) const override {
    return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsUserCheckable, cell.column() == 0);
  }

  QVariant data(const QModelIndex& cell, int role) const override {
    const bool off = off_.contains(cell.row() + 1);
    if (role == Qt::CheckStateRole && cell.column() == 0) {
      return off ? Qt::Unchecked : Qt::Checked;
    }
    if (role == Qt::FontRole && off) {
      QFont struck;
      struck.setStrikeOut(true);
      return struck;
    }
    return role == Qt::DisplayRole ? cellsOf(cell.row()).value(cell.column()) : QVariant();
  }

  bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
    switchRows({cell.row()}, value.toInt() == Qt::Checked);
    return true;
  }

 private:
  const QStringList& cellsOf(int row) const {
    QStringList& cells = rows_[row];
    if (cells.isEmpty()) {
      cells.append(QString::number(row + 1));
      cells.append(textsOf(previewRow(planned_->project, plan(), row)));
      cells.append(QString::fromStdString(plan().experiments[row].label));
    }
    return cells;
  }

  std::optional<Ref<StudyDefinition>> study_;
  std::shared_ptr<const Planned> planned_ = std::make_shared<Planned>();
  bool labelled_ = false;
  std::set<std::size_t> off_;
  mutable std::map<int, QStringList> rows_;  ///< Those looked at.
};

StudyPreview::StudyPreview(Workspace& workspace)
    : workspace_(workspace),
      model_(new Model(this)),
      count_(headingLabel({})),
      remarks_(hintLabel()),
      refusal_(errorLabel()),
      table_(new QTableView) {
  count_->setAccessibleName(tr("Size of the study"));
  refusal_->setAccessibleName(tr("Problems of the study"));
  table_->setAccessibleName(tr("Experiments"));
  table_->setModel(model_);
  styleAsList(*table_);
  const auto switcher = [this](const QString& text, bool on) {
    QPushButton* button = pushButton(text);
    button->setToolTip(tr("The selected experiments, or all if none is selected"));
    connect(button, &QPushButton::clicked, this, [this, on] { switchSelected(on); });
    return button;
  };
  buttons_ = sideBySide({switcher(tr("Switch on"), true), switcher(tr("Switch off"), false)});
  buttons_->layout()->setContentsMargins(12, 6, 12, 6);
  auto* words = new QVBoxLayout;
  words->setContentsMargins(12, 16, 12, 8);
  words->setSpacing(4);
  for (QLabel* label : {count_, remarks_, refusal_}) {
    words->addWidget(label);
  }
  verticalLayout(this, {table_, buttons_}, table_)->insertLayout(0, words);
}

void StudyPreview::addButton(QWidget* button) { buttons_->layout()->addWidget(button); }

void StudyPreview::follow(Form& form, QWidget* field) {
  model_->bind(form.item(studyAt));
  form.onRefresh([this] {
    model_->readSwitches();
    describe();
  });
  const auto show = [self = QPointer(this)](const std::shared_ptr<const Model::Planned>& planned,
                                            const Diagnostics& failures) {
    if (self != nullptr) {
      self->model_->show(planned);
      self->refusal_->setText(textOf(failures));
      self->describe();
    }
  };
  const auto compute = [show, folder = workspace_.solver.folder()](const Project& project,
                                                                   const ItemPath& item) -> Show {
    const auto planned = std::make_shared<Model::Planned>();
    planned->project = project;
    if (const StudyDefinition* found = studyAt(project, item)) {
      StudyDefinition study = *found;
      study.off.clear();
      planned->plan = planStudy(project, study, folder);
    }
    return [show, planned] { show(planned, {}); };
  };
  watchInBackground(form, field, compute, [show](const Diagnostics& failures) {
    show(std::make_shared<Model::Planned>(), failures);
  });
}

void StudyPreview::switchSelected(bool on) {
  QItemSelection selection = table_->selectionModel()->selection();
  if (selection.isEmpty()) {
    selection.select(model_->index(0, 0), model_->index(model_->rowCount({}) - 1, 0));
  }
  std::vector<int> rows;
  for (const QItemSelectionRange& range : selection) {
    for (int row = range.top(); row <= range.bottom(); ++row) {
      rows.push_back(row);
    }
  }
  model_->switchRows(rows, on);
}

void StudyPreview::describe() {
  const StudyPlan& plan = model_->plan();
  const std::size_t count = plan.experiments.size();
  QString text = count == 1 ? tr("1 experiment") : tr("%1 experiments").arg(countText(count));
  if (const std::size_t off = model_->offCount(); off > 0) {
    text = tr("%1, %2 switched off").arg(text, countText(off));
  }
  count_->setText(count == 0 ? tr("No experiments yet") : text);
  setTextOrHide(*remarks_, (libraryText(plan.summary) + '\n' + textOf(plan.warnings)).trimmed());
  refusal_->setHidden(refusal_->text().isEmpty());
}

}  // namespace sojourn::editors
