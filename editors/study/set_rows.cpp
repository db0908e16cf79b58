#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTableView>
#include <QToolButton>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "editors/background/background.h"
#include "editors/study/study_parts.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/widgets.h"
#include "solvers/study/set_table.h"

namespace sojourn::editors {
namespace {

using Set = Ref<SetStudy>;
using Warnings = std::vector<std::string>;

/// A column for each global, and last the labels.
class SetModel : public QAbstractTableModel {
 public:
  SetModel(Set set, QObject* parent) : QAbstractTableModel(parent), set_(std::move(set)) {}

  void refresh() {
    const SetStudy& now = set_.get();
    if (now.columns == shown_.columns && now.rows.size() == shown_.rows.size()) {
      shown_ = now;
      emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    } else {
      beginResetModel();
      shown_ = now;
      endResetModel();
    }
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(shown_.rows.size());
  }

  int columnCount(const QModelIndex& /*parent*/) const override {
    return static_cast<int>(shown_.columns.size()) + 1;
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
      return QAbstractTableModel::headerData(section, orientation, role);
    }
    return isLabel(section) ? Form::tr("Label") : QString::fromStdString(shown_.columns[section]);
  }

  Qt::ItemFlags flags(const QModelIndex& cell) const override {
    return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
  }

  QVariant data(const QModelIndex& cell, int role) const override {
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
      return {};
    }
    const SetRow& row = shown_.rows[cell.row()];
    const bool present = cell.column() < std::ssize(row.values);
    return QString::fromStdString(
        isLabel(cell.column()) ? row.label : (present ? row.values[cell.column()] : ""));
  }

  bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
    set_.edit(changeText(Form::tr("Table")), [&](SetStudy& set) {
      SetRow& row = set.rows.at(cell.row());
      row.values.resize(std::max(row.values.size(), set.columns.size()));
      (isLabel(cell.column()) ? row.label : row.values[cell.column()]) =
          value.toString().trimmed().toStdString();
    });
    return true;
  }

 private:
  bool isLabel(int column) const { return column >= std::ssize(shown_.columns); }

  Set set_;
  SetStudy shown_;
};

/// Switches go by number, so they do not outlast the table that they were set for.
Warnings replaceTable(Form& form, const QString& text, const SetTable& table) {
  form.item(studyAt).edit(text, [&](StudyDefinition& study) {
    study.body = table.study;
    study.off.clear();
  });
  return table.warnings;
}

/// With headings it replaces the table; without, its rows are added under the present columns.
Warnings paste(Form& form, const Set& set) {
  const std::string text = QApplication::clipboard()->text().toStdString();
  const std::vector<std::string> globals = namesOf(form.project().globals);
  const SetStudy& before = set.get();
  const bool onlyNumbers = text.find_first_not_of("0123456789.,eE+- \t\r\n") == std::string::npos;
  if (!onlyNumbers || before.columns.empty()) {
    return replaceTable(form, Form::tr("Paste Table"), parseSetTable(text, globals));
  }
  const SetStudy more =
      parseSetTable(fmt::format("{}\n{}", fmt::join(before.columns, "\t"), text), globals).study;
  set.edit(Form::tr("Paste Rows"), [&](SetStudy& table) {
    table.rows.insert(table.rows.end(), more.rows.begin(), more.rows.end());
  });
  return {};
}

Warnings readFile(Form& form) {
  const QString file = askWhatToOpen(&form, Form::tr("Read a Table"),
                                     Form::tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
  if (file.isEmpty()) {
    return {};
  }
  const std::filesystem::path chosen = std::filesystem::absolute(toPath(file));
  return replaceTable(form, Form::tr("Read Table"),
                      withFileRead({.file = chosen.filename().string()}, chosen.parent_path(),
                                   namesOf(form.project().globals)));
}

void removeRows(Form& form, const QTableView& view) {
  std::set<std::size_t> rows;
  for (const QModelIndex& cell : view.selectionModel()->selectedIndexes()) {
    rows.insert(cell.row());
  }
  form.item(studyAt).edit(Form::tr("Remove Rows"), [&](StudyDefinition& study) {
    std::vector<SetRow>& table = std::get<SetStudy>(study.body).rows;
    // NOLINTNEXTLINE(modernize-loop-convert): clang-tidy 14 cannot parse the view it proposes
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
      table.erase(table.begin() + static_cast<std::ptrdiff_t>(*row));
      std::erase(study.off, *row + 1);
      for (std::size_t& number : study.off) {
        number -= number > *row ? 1 : 0;
      }
    }
  });
}

void toggleColumn(SetStudy& set, const Global& global) {
  const auto column = std::ranges::find(set.columns, global.name) - set.columns.begin();
  const bool present = column < std::ssize(set.columns);
  for (SetRow& row : set.rows) {
    row.values.resize(set.columns.size());
    if (present) {
      row.values.erase(row.values.begin() + column);
    } else {
      row.values.push_back(global.value);
    }
  }
  if (present) {
    set.columns.erase(set.columns.begin() + column);
  } else {
    set.columns.push_back(global.name);
  }
}

QWidget* columnsButton(Form& form, const Set& set) {
  return withMenu(textButton("globals", Form::tr("Columns"), [] {}), [&form, set](QMenu& menu) {
    std::vector<Global> globals = form.project().globals;
    for (const std::string& name : set.get().columns) {
      if (findNamed(globals, name) == nullptr) {
        globals.push_back({name});
      }
    }
    for (const Global& global : globals) {
      QAction* action = menu.addAction(withoutMnemonic(global.name.c_str()), &menu, [set, global] {
        set.edit(changeText(Form::tr("Columns")),
                 [&](SetStudy& table) { toggleColumn(table, global); });
      });
      action->setCheckable(true);
      action->setChecked(std::ranges::count(set.get().columns, global.name) > 0);
    }
  });
}

void addRow(const Set& set) {
  set.edit(Form::tr("Add Row"), [](SetStudy& table) {
    table.rows.push_back({"", table.rows.empty() ? std::vector<Code>(table.columns.size())
                                                 : table.rows.back().values});
  });
}

void addTable(Form& form, const Set& set) {
  auto* view = new QTableView;
  view->setAccessibleName(Form::tr("Table of experiments"));
  auto* model = new SetModel(set, view);
  view->setModel(model);
  view->setMinimumHeight(view->fontMetrics().height() * 12);
  view->horizontalHeader()->setStretchLastSection(true);
  view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 8);
  form.onRefresh([model] { model->refresh(); });
  QLabel* refusal = errorLabel();
  refusal->setAccessibleName(Form::tr("Why the table was not read"));
  form.onRefresh([refusal] { refusal->hide(); });
  const auto guarded = [refusal](const std::function<Warnings()>& read) {
    return [refusal, read] {
      Warnings warnings;
      Diagnostics said = failuresOf([&] { warnings = read(); });
      for (std::string& warning : warnings) {
        said.push_back({Severity::Warning, std::move(warning)});
      }
      setTextOrHide(*refusal, textOf(said));
    };
  };
  const auto pasteTable = guarded([&form, set] { return paste(form, set); });
  view->addAction(QString(), QKeySequence::Paste, view, pasteTable)
      ->setShortcutContext(Qt::WidgetShortcut);
  form.addWideRow({}, sideBySide({textButton("canvas/paste", Form::tr("Paste"), pasteTable),
                                  textButton("open", Form::tr("Read CSV…"),
                                             guarded([&form] { return readFile(form); })),
                                  columnsButton(form, set),
                                  textButton("add", Form::tr("Add a row"), [set] { addRow(set); }),
                                  textButton("remove", Form::tr("Remove rows"),
                                             [&form, view] { removeRows(form, *view); })}));
  form.addWideRow({}, refusal);
  form.addWideRow({}, view,
                  Form::tr("Copy cells from a spreadsheet, with the globals' names in the first "
                           "row. An empty cell keeps the project's value."));
}

}  // namespace

void addSetRows(Form& form) {
  const Set set = form.item(bodyAt<SetStudy>);
  form.addHeading(Form::tr("Table"));
  const auto hasRows = [set] { return !set.get().rows.empty() || !set.get().columns.empty(); };
  const auto hasFile = [set] { return !set.get().file.empty(); };
  if (!hasFile() || hasRows()) {
    addTable(form, set);
  }
  form.rebuildOn([=] {
    return std::to_string(hasFile() && !hasRows()) + std::to_string(hasRows() && !hasFile());
  });
  if (hasFile() || !hasRows()) {
    form.addField(
        codeField(form, Form::tr("Linked file"), set.member(&SetStudy::file, "file")),
        Form::tr("In place of a table: a CSV file beside the project, read at each run."));
  }
}

}  // namespace sojourn::editors
