#pragma once

#include <QObject>

#include "editors/shell/recovery.h"
#include "editors/shell/session.h"

namespace sojourn {
struct Exporter;
}

namespace sojourn::editors {

class NoticeBar;
class Workspace;

/// The File menu's commands, with the questions and notices that keep work from being lost.
class FileCommands : public QObject {
  Q_OBJECT

 public:
  FileCommands(Workspace& workspace, NoticeBar& notices);

  const Session& session() const { return session_; }

  void create();
  void openExample(const Project& example);
  void chooseAndOpen();
  /// A file of a kind that can be imported is.
  void open(const QString& file);
  void chooseAndImport();
  void chooseAndImportFolder();
  /// `shown` is the model on screen, if any.
  void exportModelAs(const Exporter& exporter, const std::string& shown);

  /// Each is false if the user cancelled or the file was not written.
  bool save();
  bool saveAs();
  bool close();
  /// Offers to save unsaved work, and runs that are kept nowhere else.
  bool mayLeave();

  /// Posts a notice of the newest work that a crash left behind, if there is any.
  void offerRecovery();

 signals:
  /// A project has taken the place of the last, and has no tabs yet.
  void opened();
  /// An import or an export has something to say about the open project.
  void summarized(const QString& title, const sojourn::Diagnostics& summary);

 private:
  void importFrom(const QString& source);
  bool write(const QString& file);
  void reportDiskChange();
  void reload();
  void recover(RecoveryFile& work);

  Workspace& workspace_;
  NoticeBar& notices_;
  Session session_;
  Autosave autosave_;
};

/// Applies a name that is still being typed, as leaving its field would.
void finishTyping();

}  // namespace sojourn::editors
