#include "editors/shell/session.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QUndoStack>
#include <algorithm>
#include <utility>

#include "core/files/text_file.h"
#include "core/project_file/project_file.h"
#include "editors/document/document.h"
#include "editors/theme/file_dialogs.h"
#include "solvers/option_table.h"

namespace sojourn::editors {
namespace {

namespace fs = std::filesystem;

// Other programs often write a file in several steps.
constexpr int settleMs = 200;
constexpr int pollMs = 2000;

QByteArray fingerprintOfBytes(const std::string& bytes) {
  return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256).toHex();
}

/// Empty where the file cannot be read.
QByteArray fingerprintOf(const QString& name) {
  const fs::path file = toPath(name);
  try {
    std::error_code unknown;
    return fs::is_regular_file(file, unknown) ? fingerprintOfBytes(readFileBytes(file))
                                              : QByteArray();
  } catch (const FileError&) {
    return {};
  }
}

// After a link to a folder, ".." does not lead back, so it cannot just be struck out.
QString absolute(const QString& name) {
  std::error_code unknown;
  const fs::path file = fs::absolute(toPath(name), unknown);
  const bool climbs = std::find(file.begin(), file.end(), "..") != file.end();
  return fromPath(climbs ? fs::weakly_canonical(file.parent_path(), unknown) / file.filename()
                         : file.lexically_normal());
}

}  // namespace

Session::Session(Document& document) : document_(document) {
  settle_.setSingleShot(true);
  settle_.setInterval(settleMs);
  connect(&settle_, &QTimer::timeout, this, &Session::checkDisk);
  connect(&poll_, &QTimer::timeout, this, &Session::checkDisk);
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
  attach();
  document_.reset(std::move(project));
}

void Session::resume(Project project, const QString& file, const QByteArray& basis) {
  begin(std::move(project));
  attach(file, basis);
  document_.undoStack()->resetClean();
}

// The fingerprint is taken first, so that a change while the file is read does not pass unseen.
Diagnostics Session::open(const QString& file) {
  const QByteArray fingerprint = fingerprintOf(file);
  ProjectFile loaded = loadProject(toPath(file), solverOptionKeys());
  begin(std::move(loaded.project));
  attach(file, fingerprint);
  return loaded.warnings;
}

void Session::saveAs(const QString& file) {
  // Not of the file, which another window may have replaced again by then.
  const QByteArray fingerprint = fingerprintOfBytes(formatProject(document_.project()));
  saveProject(document_.project(), toPath(file));
  document_.undoStack()->setClean();
  attach(file, fingerprint);
}

void Session::close() {
  open_ = false;
  attach();
  document_.reset({});
}

bool Session::differsOnDisk() const { return !file_.isEmpty() && fingerprintOf(file_) != known_; }

void Session::reload() {
  const QByteArray fingerprint = fingerprintOf(file_);
  const ProjectFile loaded = loadProject(toPath(file_), solverOptionKeys());
  document_.edit(tr("Reload"), [&](Project& project) { project = loaded.project; });
  document_.undoStack()->setClean();
  attach(file_, fingerprint);
}

void Session::ignoreDisk() {
  document_.undoStack()->resetClean();
  attach(file_, fingerprintOf(file_));
}

void Session::attach(const QString& file, const QByteArray& fingerprint) {
  file_ = file.isEmpty() ? file : absolute(file);
  known_ = fingerprint;
  reported_ = known_;
  if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
    watcher_.removePaths(watched);
  }
  poll_.stop();
  if (!file_.isEmpty()) {
    const QString folder = QFileInfo(file_).absolutePath();
    const QStringList refused = watcher_.addPaths({file_, folder});
    if (refused.contains(folder) || (!refused.isEmpty() && fileExists(file_))) {
      poll_.start(pollMs);
    }
    settle_.start();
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
