#pragma once

#include <QScrollArea>

namespace sojourn::editors {

class FileCommands;
struct Registry;

/// What the window shows while no project is open: New, Open, recent files and the examples.
class StartPage : public QScrollArea {
 public:
  StartPage(FileCommands& files, const Registry& registry);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* createBeginnings();
  QWidget* createGallery();

  FileCommands& files_;
  const Registry& registry_;
};

}  // namespace sojourn::editors
