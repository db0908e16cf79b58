#pragma once

#include <QObject>
#include <QTimer>
#include <QVariantMap>

namespace sojourn::editors {

class EditorTabs;
class RunChoosers;
class Session;
class Workspace;

/// Keeps each project file's open tabs, and its chosen study and solver, in the user's settings.
class ViewMemory : public QObject {
 public:
  ViewMemory(Workspace& workspace, const Session& session, EditorTabs& tabs, RunChoosers& choosers);

  /// Shows a project that has just been opened as it was left, or else its first model.
  void restore();

 private:
  void store();

  Workspace& workspace_;
  const Session& session_;
  EditorTabs& tabs_;
  RunChoosers& choosers_;
  bool restored_ = false;
  QVariantMap stored_;
  QTimer soon_;
};

}  // namespace sojourn::editors
