#pragma once

#include <QFileSystemWatcher>
#include <QObject>
#include <QTimer>

#include "core/project/project.h"

namespace sojourn::editors {

class Document;

/// Ties the document to its file, and watches that file. It asks the user nothing; where reading
/// or writing fails it throws ModelError and changes nothing.
class Session : public QObject {
  Q_OBJECT

 public:
  explicit Session(Document& document);

  bool isOpen() const { return open_; }
  bool isModified() const;

  /// Empty until the project is saved.
  const QString& file() const { return file_; }

  /// The project's title, its file's name, or both.
  QString displayName() const;

  /// A project without a file: a new one, or an example.
  void begin(Project project);
  /// Work that was never saved to `file`, which may be empty. `basis` is the fingerprint() that the
  /// file had for that work.
  void resume(Project project, const QString& file = {}, const QByteArray& basis = {});
  /// Returns the warnings about the file itself.
  Diagnostics open(const QString& file);
  void saveAs(const QString& file);
  void close();

  /// Of the file as it was last read or written.
  const QByteArray& fingerprint() const { return known_; }
  /// Whether the file is no longer what was last read or written.
  bool differsOnDisk() const;
  /// Takes the file's contents, as an edit that can be undone.
  void reload();
  /// Keeps the document, which then counts as unsaved.
  void ignoreDisk();

 signals:
  void stateChanged();
  void changedOnDisk();

 private:
  void attach(const QString& file = {}, const QByteArray& fingerprint = {});
  void checkDisk();

  Document& document_;
  bool open_ = false;
  QString file_;
  QByteArray known_;
  QByteArray reported_;
  QFileSystemWatcher watcher_;
  QTimer settle_;
  QTimer poll_;  ///< For a file that the watcher refuses.
};

}  // namespace sojourn::editors
