#include "editors/shell/session.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QUndoStack>
#include <utility>

#include "core/project/project_file.h"
#include "editors/document/document.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

// Other programs often write a file in several steps.
constexpr int settleMs = 200;

/// Empty where the file cannot be read.
QByteArray fingerprintOf(const QString& name) {
  QFile file(name);
  QCryptographicHash hash(QCryptographicHash::Sha256);
  const bool read =
      QFileInfo(name).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
  return read ? hash.result() : QByteArray();
}

}  // namespace

Session::Session(Document& document) : document_(document) {
  settle_.setSingleShot(true);
  settle_.setInterval(settleMs);
  connect(&settle_, &QTimer::timeout, this, &Session::checkDisk);
  connect(&watcher_, &QFileSystemWatcher::fileChanged, &settle_, qOverload<>(&QTimer::start));
  connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
    if (watcher_.files().isEmpty() && !settle_.isActive()) {
      settle_.start();
    }
  });
  connect(document.undoStack(), &QUndoStack::cleanChanged, this, &Session::stateChanged);
  connect(&document, &Document::changed, this, &Session::stateChanged);
}

bool Session::isModified() const { return open_ && !document_.undoStack()->isClean(); }

QString Session::displayName() const {
  const QString title = QString::fromStdString(document_.project().title).simplified();
  const QString name = QFileInfo(file_).fileName();
  if (title.isEmpty()) {
    return name.isEmpty() ? tr("Untitled") : name;
  }
  return name.isEmpty() ? title : tr("%1 (%2)").arg(title, name);
}

void Session::begin(Project project) {
  open_ = true;
  attach({});
  document_.reset(std::move(project));
}

void Session::resume(Project project, const QString& file) {
  begin(std::move(project));
  attach(file);
  document_.undoStack()->resetClean();
}

Diagnostics Session::open(const QString& file) {
  ProjectFile loaded = loadProject(toPath(file));
  begin(std::move(loaded.project));
  attach(file);
  return loaded.warnings;
}

void Session::saveAs(const QString& file) {
  saveProject(document_.project(), toPath(file));
  document_.undoStack()->setClean();
  attach(file);
}

void Session::close() {
  open_ = false;
  attach({});
  document_.reset({});
}

bool Session::differsOnDisk() const { return !file_.isEmpty() && fingerprintOf(file_) != known_; }

void Session::reload() {
  const ProjectFile loaded = loadProject(toPath(file_));
  document_.edit(tr("Reload"), [&](Project& project) { project = loaded.project; });
  document_.undoStack()->setClean();
  attach(file_);
}

void Session::ignoreDisk() {
  document_.undoStack()->resetClean();
  attach(file_);
}

void Session::attach(const QString& file) {
  file_ = file.isEmpty() ? file : QFileInfo(file).absoluteFilePath();
  known_ = fingerprintOf(file_);
  reported_ = known_;
  if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
    watcher_.removePaths(watched);
  }
  if (!file_.isEmpty()) {
    watcher_.addPaths({file_, QFileInfo(file_).absolutePath()});
  }
  emit stateChanged();
}

void Session::checkDisk() {
  if (file_.isEmpty()) {
    return;
  }
  // A file that is replaced, as by an atomic save, drops out of the watcher.
  if (QFileInfo::exists(file_) && watcher_.files().isEmpty()) {
    watcher_.addPath(file_);
  }
  const QByteArray now = fingerprintOf(file_);
  if (std::exchange(reported_, now) != now && now != known_) {
    emit changedOnDisk();
  }
}

}  // namespace sojourn::editors

#include "moc_session.cpp"
