#pragma once

#include <QScrollArea>

namespace sojourn::editors {

class FileCommands;

/// What the window shows while no project is open: New, Open, recent files and the examples.
class StartPage : public QScrollArea {
 public:
  explicit StartPage(FileCommands& files);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* createBeginnings();
  QWidget* createGallery();

  FileCommands& files_;
};

}  // namespace sojourn::editors
