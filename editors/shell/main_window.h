#pragma once

#include <QMainWindow>
#include <memory>

class QStackedWidget;

namespace sojourn::editors {

class FileCommands;
class Menus;
class SolveCommands;
class StartPage;
class Workbench;
class Workspace;
struct Registry;

/// One project, or the start page while none is open.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  explicit MainWindow(Registry registry);
  ~MainWindow() override;

  /// A file that cannot be opened is explained in the window.
  void open(const QString& file);

  Workspace& workspace() const { return *workspace_; }

 protected:
  void closeEvent(QCloseEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void refresh();

  std::unique_ptr<Workspace> workspace_;
  std::unique_ptr<FileCommands> files_;
  std::unique_ptr<SolveCommands> solving_;
  std::unique_ptr<Menus> menus_;
  QStackedWidget* pages_;
  Workbench* workbench_;
  StartPage* start_;
};

}  // namespace sojourn::editors
