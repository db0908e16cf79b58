#include "editors/shell/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <utility>

#include "core/files/atomic_file.h"
#include "core/project/project_file.h"
#include "editors/document/document.h"
#include "editors/shell/session.h"
#include "editors/theme/file_dialogs.h"

// Each window has STEM.sojourn with the work, STEM.origin with the name of its file, and STEM.lock,
// which can be taken once the process is gone.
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

std::vector<std::shared_ptr<AbandonedWork>> AbandonedWork::findAll() {
  std::vector<std::shared_ptr<AbandonedWork>> found;
  const QDir folder = recoveryFolder();
  for (const QFileInfo& copy : folder.entryInfoList({"*.sojourn"}, QDir::Files, QDir::Time)) {
    auto work = std::make_shared<AbandonedWork>(folder.filePath(copy.completeBaseName()));
    if (work->lock_.tryLock()) {
      found.push_back(std::move(work));
    }
  }
  return found;
}

AbandonedWork::AbandonedWork(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
  lock_.setStaleLockTime(0);
}

QString AbandonedWork::copy() const { return stem_ + ".sojourn"; }

QString AbandonedWork::origin() const {
  QFile file(stem_ + ".origin");
  return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QDateTime AbandonedWork::time() const { return QFileInfo(copy()).lastModified(); }

void AbandonedWork::discard() {
  removeCopy(stem_);
  lock_.unlock();
}

Autosave::Autosave(const Document& document, const Session& session)
    : document_(document),
      session_(session),
      stem_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + ".lock") {
  timer_.setSingleShot(true);
  timer_.setInterval(intervalMs);
  connect(&timer_, &QTimer::timeout, this, &Autosave::write);
  connect(&session, &Session::stateChanged, this, &Autosave::update);
}

Autosave::~Autosave() {
  wait();
  removeCopy(stem_);
}

bool Autosave::flush() {
  write();
  wait();
  return !failing_;
}

void Autosave::update() {
  if (!session_.isModified()) {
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
  writer_ = std::jthread([this, project = document_.project(), origin = session_.file()] {
    try {
      writeFileAtomically(toPath(stem_ + ".origin"), origin.toStdString());
      saveProject(project, toPath(stem_ + ".sojourn"));
      failing_ = false;
    } catch (const std::exception& error) {
      if (!std::exchange(failing_, true)) {
        QMetaObject::invokeMethod(
            this, [this, reason = QString(error.what())] { emit failed(reason); },
            Qt::QueuedConnection);
      }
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
