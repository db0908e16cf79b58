#pragma once

#include <QCoreApplication>
#include <QTreeWidget>
#include <set>

#include "editors/background/background.h"
#include "editors/results/figure.h"

namespace sojourn::editors {

class Workspace;

/// The project's kept runs, newest first. A click shows one, its box compares the one shown with
/// it, F2 names it, and Delete removes it.
class KeptRunList : public QTreeWidget {
  Q_DECLARE_TR_FUNCTIONS(KeptRunList)

 public:
  KeptRunList(Workspace& workspace, std::function<void(const Overlays&)> overlaid, QWidget* parent);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  const ListedRun& runAt(const QTreeWidgetItem* row) const;
  void list();
  void markStale();
  void markShown();
  void loadOverlays();
  void editName();
  void takeName(const QTreeWidgetItem* row);
  void removeCurrent();

  Workspace& workspace_;
  std::function<void(const Overlays&)> overlaid_;
  std::vector<ListedRun> runs_;
  std::set<std::filesystem::path> ticked_;
  Background loader_;
};

}  // namespace sojourn::editors
