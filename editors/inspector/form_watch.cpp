#include "editors/inspector/form_watch.h"

#include <QTimer>

#include "editors/background/background.h"

namespace sojourn::editors {
namespace {

constexpr int typingPauseMs = 150;

struct Watch : QTimer {
  using QTimer::QTimer;

  bool busy = false;
  Background background;
};

}  // namespace

void watchInBackground(Form& form, QWidget* owner,
                       std::function<Show(const Project&, const ItemPath&)> compute,
                       std::function<void(const Diagnostics&)> failed) {
  auto* watch = new Watch(owner);
  watch->setSingleShot(true);
  const auto begin = [&form, watch, compute = std::move(compute), failed = std::move(failed)] {
    if (std::exchange(watch->busy, true)) {
      watch->start(typingPauseMs);
      return;
    }
    watch->background.start(
        [compute, project = form.project(), item = form.path()](
            const std::stop_token&, const Background::Post& post) { post(compute(project, item)); },
        [watch, failed](const Diagnostics& failures) {
          watch->busy = false;
          if (!failures.empty()) {
            failed(failures);
          }
        });
  };
  QObject::connect(watch, &QTimer::timeout, &form, begin);
  form.onRefresh([watch] { watch->start(typingPauseMs); });
  watch->start(0);
}

}  // namespace sojourn::editors
