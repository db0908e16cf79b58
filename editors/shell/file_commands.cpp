#include "editors/shell/file_commands.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QUndoStack>

#include "core/exchange/importers.h"
#include "core/exchange/summary.h"
#include "core/project_file/project_file.h"
#include "editors/background/background.h"
#include "editors/shell/application.h"
#include "editors/shell/background_work.h"
#include "editors/shell/library.h"
#include "editors/shell/model_export.h"
#include "editors/shell/notice_bar.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/icon.h"
#include "editors/translation/library_text.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

constexpr auto diskTopic = "disk";

QString nameOf(const QString& file) { return QFileInfo(QDir::cleanPath(file)).fileName(); }

QString explain(const Diagnostics& diagnostics) {
  constexpr std::size_t mostLines = 5;
  constexpr qsizetype longestLine = 400;
  QStringList lines;
  for (std::size_t i = 0; i < std::min(diagnostics.size(), mostLines); ++i) {
    const QString text = QString::fromStdString(describe(diagnostics[i])).left(longestLine);
    const std::optional<TextPosition> place = diagnostics[i].filePosition;
    lines.append(place ? FileCommands::tr("Line %1, column %2: %3")
                             .arg(place->line)
                             .arg(place->column)
                             .arg(text)
                       : text);
  }
  if (diagnostics.size() > mostLines) {
    lines.append(FileCommands::tr("and %1 more").arg(diagnostics.size() - mostLines));
  }
  return lines.join('\n');
}

/// Runs `work`. If it throws, posts `failure` with the reasons and returns false.
bool attempt(NoticeBar& notices, const QString& failure, const std::function<void()>& work) {
  const Diagnostics reasons = failuresOf(work);
  if (reasons.empty()) {
    notices.dismiss("error");
  } else {
    notices.postError(failure + '\n' + explain(reasons));
  }
  return reasons.empty();
}

int ask(QWidget* parent, const QString& question, const QString& consequence,
        QMessageBox::StandardButtons buttons, QMessageBox::StandardButton suggested) {
  QMessageBox box(QMessageBox::NoIcon, QApplication::applicationDisplayName(), {}, buttons, parent);
  box.setIconPixmap(icon("warning").pixmap(44));
  box.setTextFormat(Qt::PlainText);
  box.setText(question);
  box.setInformativeText(consequence);
  box.setDefaultButton(suggested);
  return box.exec();
}

// A file dialog's filters: first `title` for all these patterns and those of every importer.
QString filtersFor(const QString& title, QStringList patterns) {
  QStringList filters;
  for (const Importer& importer : importers()) {
    patterns.append(QString::fromStdString(std::string(importer.patterns)));
    filters.append(QString("%1 (%2)").arg(libraryText(importer.title), patterns.last()));
  }
  filters.prepend(QString("%1 (%2)").arg(title, patterns.join(' ')));
  filters.append(FileCommands::tr("All files (*)"));
  return filters.join(";;");
}

QString suggestedFile(const Project& project) {
  QString stem;
  for (const QChar c : QString::fromStdString(project.title).toLower()) {
    stem += c.isLetterOrNumber() ? c : ' ';
  }
  stem = stem.simplified().replace(' ', '_').left(60);
  return (stem.isEmpty() ? FileCommands::tr("untitled") : stem) + ".sojourn";
}

}  // namespace

void finishTyping() {
  if (const QPointer line = qobject_cast<QLineEdit*>(QApplication::focusWidget())) {
    line->clearFocus();
    if (line && line->isVisible()) {
      line->setFocus();
    }
  }
}

FileCommands::FileCommands(Workspace& workspace, NoticeBar& notices)
    : workspace_(workspace),
      notices_(notices),
      session_(workspace.document),
      autosave_(workspace.document, session_, workspace.solver) {
  connect(&session_, &Session::changedOnDisk, this, &FileCommands::reportDiskChange);
  connect(&autosave_, &Autosave::failed, this, [this](const QString& reason) {
    notices_.post(
        {"autosave", "warning",
         tr("No copy can be kept for recovery after a crash, so save often.\n%1").arg(reason)});
  });
  connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
    if (change.reset) {
      for (const char* topic : {diskTopic, "error", "file", "solve"}) {
        notices_.dismiss(topic);
      }
    }
  });
  if (const auto* application = qobject_cast<Application*>(QApplication::instance())) {
    connect(application, &Application::terminating, this, [this] {
      finishTyping();
      autosave_.leaveBehind();
    });
    connect(application, &Application::ranOutOfMemory, this, [this] {
      notices_.post({"memory",
                     "error",
                     tr("There was not enough memory to finish the last step. Your work is still "
                        "open; save it now."),
                     {{tr("Save"), [this] { save(); }}}});
    });
  }
}

void FileCommands::create() {
  Project project;
  const ItemKind first = workspace_.registry.itemKinds().at(0);
  first.add(project, first.name);
  openExample(project);
}

void FileCommands::openExample(const Project& example) {
  if (mayLeave()) {
    session_.begin(example);
    emit opened();
  }
}

void FileCommands::chooseAndOpen() {
  const QString file = askWhatToOpen(notices_.window(), tr("Open a Project"),
                                     filtersFor(tr("Projects and models"), {"*.sojourn"}));
  if (!file.isEmpty()) {
    open(file);
  }
}

void FileCommands::chooseAndImport() {
  const QString source = askWhatToOpen(notices_.window(), tr("Import a Model"),
                                       filtersFor(tr("Models of other tools"), {}));
  if (!source.isEmpty()) {
    importFrom(source);
  }
}

void FileCommands::chooseAndImportFolder() {
  const QString source = askWhichFolder(notices_.window(), tr("Import a Folder"));
  if (!source.isEmpty()) {
    importFrom(source);
  }
}

void FileCommands::exportModelAs(const Exporter& exporter, const std::string& shown) {
  finishTyping();
  const ExportOutcome outcome =
      exportModel(notices_.window(), exporter, workspace_.document.project(), shown);
  if (!outcome.title.isEmpty()) {
    emit summarized(outcome.title, outcome.summary);
  }
}

// The project has no file until it is saved, so the source is never overwritten.
void FileCommands::importFrom(const QString& source) {
  if (!mayLeave()) {
    return;
  }
  attempt(notices_, tr("%1 could not be imported.").arg(QDir::toNativeSeparators(source)), [&] {
    auto imported = resultOfWork(notices_.window(), tr("Importing %1…").arg(nameOf(source)),
                                 [path = toPath(source)] { return importProject(path); });
    if (!imported) {
      return;
    }
    keepWarnings(*imported);
    session_.resume(std::move(imported->project));
    if (source.endsWith(".prj", Qt::CaseInsensitive)) {
      // Its folder is Möbius's own, and no place for a project or a plot.
      startDialogsIn(QFileInfo(QFileInfo(source).absolutePath()).absolutePath());
    }
    emit summarized(tr("Imported %1").arg(nameOf(source)), imported->summary);
    emit opened();
  });
}

void FileCommands::open(const QString& file) {
  if (isForeign(toPath(file))) {
    importFrom(file);
    return;
  }
  if (!mayLeave()) {
    return;
  }
  attempt(notices_, tr("%1 could not be opened.").arg(QDir::toNativeSeparators(file)), [&] {
    if (const Diagnostics warnings = session_.open(file); !warnings.empty()) {
      notices_.post({"file", "warning", explain(warnings)});
    }
    addRecentFile(session_.file());
    emit opened();
  });
}

bool FileCommands::save() {
  finishTyping();
  const QString file = session_.file();
  if (file.isEmpty()) {
    return saveAs();
  }
  if (session_.differsOnDisk() && fileExists(file) &&
      ask(notices_.window(), tr("%1 was changed by another program.").arg(nameOf(file)),
          tr("Saving replaces those changes with yours."), QMessageBox::Save | QMessageBox::Cancel,
          QMessageBox::Cancel) != QMessageBox::Save) {
    return false;
  }
  return write(file);
}

bool FileCommands::saveAs() {
  finishTyping();
  const QString suggestion = session_.file().endsWith(".sojourn")
                                 ? session_.file()
                                 : suggestedFile(workspace_.document.project());
  const QString file =
      askWhereToSave(notices_.window(), tr("Save the Project"), suggestion, tr("Sojourn projects"));
  return !file.isEmpty() && write(file);
}

bool FileCommands::write(const QString& file) {
  return attempt(
      notices_, tr("%1 could not be saved. Your work is still open.").arg(nameOf(file)), [&] {
        session_.saveAs(file);
        addRecentFile(session_.file());
        notices_.dismiss(diskTopic);
        emit workspace_.informed(tr("Saved %1").arg(QDir::toNativeSeparators(session_.file())));
      });
}

bool FileCommands::close() {
  const bool allowed = mayLeave();
  if (allowed) {
    session_.close();
  }
  return allowed;
}

bool FileCommands::mayLeave() {
  finishTyping();
  SolveController& solver = workspace_.solver;
  const auto secureRuns = [&] {
    return !solver.hasUnsavedRuns() ||
           (!session_.file().isEmpty() &&
            attempt(notices_,
                    tr("The runs could not be kept beside %1.").arg(nameOf(session_.file())),
                    [&] { solver.secureUnsavedRuns(); }));
  };
  if (!session_.isModified() && secureRuns()) {
    return true;
  }
  QString question = tr("Save the changes to “%1”?");
  if (solver.hasUnsavedRuns()) {
    question = session_.isModified() ? tr("Save the changes to “%1”, and its runs?")
                                     : tr("Save “%1”, to keep its runs?");
  }
  const int answer = ask(
      notices_.window(), question.arg(session_.displayName()), tr("They are lost if you do not."),
      QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
  return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save() && secureRuns());
}

void FileCommands::reportDiskChange() {
  const QString name = nameOf(session_.file());
  if (!fileExists(session_.file())) {
    workspace_.document.undoStack()->resetClean();
    notices_.post({diskTopic,
                   "warning",
                   tr("%1 was deleted or moved by another program.").arg(name),
                   {{tr("Save It Again"), [this] { save(); }}}});
    return;
  }
  notices_.post({diskTopic,
                 "warning",
                 tr("%1 was changed by another program. Reloading it can be undone.").arg(name),
                 {{tr("Reload"), [this] { reload(); }},
                  {tr("Keep Mine"), [this] { session_.ignoreDisk(); }}}});
}

void FileCommands::reload() {
  attempt(notices_, tr("%1 could not be reloaded.").arg(nameOf(session_.file())),
          [this] { session_.reload(); });
}

void FileCommands::offerRecovery() {
  const auto all = RecoveryFile::findAll();
  if (all.empty()) {
    return;
  }
  const std::shared_ptr<RecoveryFile>& work = all.front();
  const QString origin = work->origin();
  const QString time = QLocale().toString(work->time(), QLocale::ShortFormat);
  QString text =
      origin.isEmpty()
          ? tr("Sojourn ended before a new project was saved. A copy from %1 was kept.").arg(time)
          : tr("Sojourn ended before %1 was saved. A copy from %2 was kept.")
                .arg(nameOf(origin), time);
  if (!origin.isEmpty() && QFileInfo(origin).lastModified() > work->time()) {
    text += ' ' + tr("The file itself is newer than the copy.");
  }
  notices_.post({"recovery",
                 "information",
                 text,
                 {{tr("Recover"), [this, work] { recover(*work); }}, {tr("Discard"), [this, work] {
                                                                        work->discard();
                                                                        offerRecovery();
                                                                      }}}});
}

void FileCommands::recover(RecoveryFile& work) {
  if (!mayLeave()) {
    return;
  }
  attempt(notices_, tr("%1 could not be opened.").arg(work.copy()), [&] {
    session_.resume(loadProject(toPath(work.copy())).project, work.origin(), work.basis());
    workspace_.solver.takeUnsavedRuns(toPath(work.copy()));
    // The old copy goes only once this window has one of its own.
    if (autosave_.flush()) {
      work.discard();
      offerRecovery();
    }
    emit opened();
  });
}

}  // namespace sojourn::editors

#include "moc_file_commands.cpp"
