#include "editors/shell/background_work.h"

#include <QApplication>
#include <QProgressDialog>
#include <QThreadPool>
#include <QTimer>
#include <future>

#include "editors/background/background.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

bool waitForWork(QWidget* parent, const QString& doing, std::function<void()> work) {
  using namespace std::chrono_literals;
  const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
  std::future<void> outcome = task->get_future();
  const auto endsWithin = [&](std::chrono::milliseconds time) {
    return outcome.wait_for(time) == std::future_status::ready;
  };
  QThreadPool::globalInstance()->start([task] { (*task)(); });
  if (!endsWithin(300ms)) {
    QProgressDialog dialog(parent);
    dialog.setWindowTitle(QApplication::applicationDisplayName());
    dialog.setLabel(plainLabel(doing));
    dialog.setRange(0, 0);
    dialog.setMinimumWidth(360);
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
      if (endsWithin(0ms)) {
        dialog.accept();
      }
    });
    poll.start(30ms);
    if (dialog.exec() != QDialog::Accepted) {
      return false;
    }
  }
  if (Diagnostics failures = failuresOf([&] { outcome.get(); }); !failures.empty()) {
    throw ModelError(std::move(failures));
  }
  return true;
}

}  // namespace sojourn::editors
