#include "editors/shell/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <utility>

#include "core/files/atomic_file.h"
#include "core/project_file/project_file.h"
#include "editors/background/background.h"
#include "editors/document/document.h"
#include "editors/running/solve_controller.h"
#include "editors/shell/session.h"
#include "editors/theme/file_dialogs.h"

// Each window has STEM.sojourn with the work, STEM.origin with a line for its file's fingerprint
// and then that file's name, STEM.runs with the runs that have no other home, and STEM.lock, which
// can be taken once the process is gone.
namespace sojourn::editors {
namespace {

constexpr int intervalMs = 1000;

QDir recoveryFolder() {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void removeCopy(const QString& stem) {
  QFile::remove(stem + ".sojourn");
  QFile::remove(stem + ".origin");
}

}  // namespace

std::vector<std::shared_ptr<RecoveryFile>> RecoveryFile::findAll() {
  std::vector<std::shared_ptr<RecoveryFile>> found;
  const QDir folder = recoveryFolder();
  for (const QFileInfo& copy : folder.entryInfoList({"*.sojourn"}, QDir::Files, QDir::Time)) {
    auto work = std::make_shared<RecoveryFile>(folder.filePath(copy.completeBaseName()));
    // On a full disk no lock can be made, though nobody holds one.
    if (work->lock_.tryLock() || work->lock_.error() != QLockFile::LockFailedError) {
      found.push_back(std::move(work));
    }
  }
  // A program that died with its work saved leaves only its lock.
  for (const QFileInfo& lock : folder.entryInfoList({"*.lock"}, QDir::Files)) {
    RecoveryFile work(folder.filePath(lock.completeBaseName()));
    if (work.lock_.tryLock() && !QFileInfo::exists(work.copy())) {
      work.discard();
    }
  }
  return found;
}

RecoveryFile::RecoveryFile(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
  lock_.setStaleLockTime(0);
}

QString RecoveryFile::copy() const { return stem_ + ".sojourn"; }

QByteArray RecoveryFile::originNote() const {
  QFile file(stem_ + ".origin");
  return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString RecoveryFile::origin() const { return QString::fromUtf8(originNote()).section('\n', 1); }

QByteArray RecoveryFile::basis() const { return originNote().split('\n').first(); }

QDateTime RecoveryFile::time() const { return QFileInfo(copy()).lastModified(); }

void RecoveryFile::discard() {
  std::error_code ignored;
  std::filesystem::remove_all(runsFolder(toPath(copy())), ignored);
  removeCopy(stem_);
  lock_.unlock();
}

Autosave::Autosave(const Document& document, const Session& session, SolveController& solver)
    : document_(document),
      session_(session),
      solver_(solver),
      stem_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + ".lock") {
  timer_.setSingleShot(true);
  timer_.setInterval(intervalMs);
  connect(&timer_, &QTimer::timeout, this, &Autosave::write);
  connect(&session, &Session::stateChanged, this, &Autosave::update);
  connect(&solver, &SolveController::keptRunsChanged, this, &Autosave::update);
  // At once, since a run is found again only through its project's copy.
  connect(&solver, &SolveController::started, this, [this] {
    if (solver_.hasUnsavedRuns()) {
      write();
    }
  });
  solver.setUnsavedHome(toPath(stem_ + ".sojourn"));
}

Autosave::~Autosave() {
  wait();
  if (!leftBehind_) {
    solver_.discardUnsavedRuns();
    removeCopy(stem_);
  }
}

void Autosave::leaveBehind() {
  leftBehind_ = isNeeded();
  if (leftBehind_) {
    flush();
  }
}

bool Autosave::flush() {
  write();
  wait();
  return !failing_;
}

bool Autosave::isNeeded() const { return session_.isModified() || solver_.hasUnsavedRuns(); }

void Autosave::update() {
  if (!isNeeded()) {
    timer_.stop();
    if (std::exchange(written_, false)) {
      wait();
      removeCopy(stem_);
    }
  } else if (!timer_.isActive()) {
    timer_.start();
  }
}

void Autosave::write() {
  wait();
  if (!lock_.isLocked()) {
    recoveryFolder().mkpath(".");
    lock_.tryLock();
  }
  written_ = true;
  const QByteArray note = session_.fingerprint() + '\n' + session_.file().toUtf8();
  writer_ = startOrDo([this, project = document_.project(), note] {
    const Diagnostics failures = failuresOf([&] {
      writeFileAtomically(toPath(stem_ + ".origin"), note.toStdString());
      saveProject(project, toPath(stem_ + ".sojourn"));
    });
    if (!std::exchange(failing_, !failures.empty()) && failing_) {
      QMetaObject::invokeMethod(
          this, [this, reason = textOf(failures)] { emit failed(reason); }, Qt::QueuedConnection);
    }
  });
}

void Autosave::wait() {
  if (writer_.joinable()) {
    writer_.join();
  }
}

}  // namespace sojourn::editors

#include "moc_recovery.cpp"
