#pragma once

#include <QApplication>
#include <vector>

namespace sojourn::editors {

/// Outlives a lack of memory, and lets the window keep its work before a signal ends the program.
class Application : public QApplication {
  Q_OBJECT

 public:
  Application(int& argc, char** argv);

  /// SIGTERM, SIGHUP and Ctrl-C then leave the event loop, and a second one ends the program.
  void leaveOnSignals();

  bool notify(QObject* receiver, QEvent* event) override;

 signals:
  /// An event was given up half way. There is now room enough to say so and to save.
  void ranOutOfMemory();
  /// The event loop ends next, and nobody can be asked anything.
  void terminating();

 private:
  void setRoomAside();

  std::vector<char> room_;
  bool recovering_ = false;
};

}  // namespace sojourn::editors
