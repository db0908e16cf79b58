#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QTimer>
#include <memory>
#include <thread>
#include <vector>

namespace sojourn::editors {

class Document;
class Session;
class SolveController;

/// The copy of unsaved work that a program left behind when it died. Holding one keeps other
/// windows from offering it too.
class RecoveryFile {
 public:
  /// Newest first.
  static std::vector<std::shared_ptr<RecoveryFile>> findAll();

  explicit RecoveryFile(const QString& stem);

  QString copy() const;
  /// The file that was being edited; empty if there was none.
  QString origin() const;
  /// The fingerprint that the file had for this work.
  QByteArray basis() const;
  QDateTime time() const;
  void discard();

 private:
  QByteArray originNote() const;

  QString stem_;
  QLockFile lock_;
};

/// Keeps a copy of unsaved work in the user's data folder, at most a second old, and beside it
/// the runs of a project that has no file. It removes them once they are saved or given up.
class Autosave : public QObject {
  Q_OBJECT

 public:
  Autosave(const Document& document, const Session& session, SolveController& solver);
  ~Autosave() override;

  /// Brings the copy up to date before it returns. False if it could not be written.
  bool flush();

  /// For a program that must end without asking: unsaved work stays behind, as after a crash.
  void leaveBehind();

 signals:
  void failed(const QString& reason);

 private:
  bool isNeeded() const;
  void update();
  void write();
  void wait();

  const Document& document_;
  const Session& session_;
  SolveController& solver_;
  QString stem_;
  QLockFile lock_;
  QTimer timer_;
  bool written_ = false;
  bool leftBehind_ = false;
  bool failing_ = false;  ///< The writer's, until it is joined.
  std::jthread writer_;
};

}  // namespace sojourn::editors
