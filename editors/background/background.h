#pragma once

#include <QObject>
#include <functional>
#include <memory>
#include <system_error>
#include <thread>
#include <utility>

#include "core/language/diagnostic.h"

namespace sojourn::editors {

/// One piece of work at a time on a thread of its own. Declare it after what the work uses.
class Background {
 public:
  /// Runs an action on the window's thread, unless the work has been abandoned by then.
  using Post = std::function<void(std::function<void()>)>;
  using Work = std::function<void(const std::stop_token&, const Post&)>;

  /// Abandons earlier work. `ended` is posted last, with what the work threw.
  void start(Work work, std::function<void(Diagnostics)> ended);

  /// Returns at once; the work still ends as usual.
  void stop() { worker_.request_stop(); }

  /// Stops the work and waits for it. Nothing more is heard of it.
  void abandon();

 private:
  QObject receiver_;
  int number_ = 0;
  std::jthread worker_;
};

/// What `work` throws, as errors.
Diagnostics failuresOf(const std::function<void()>& work);

/// A line for each.
QString textOf(const Diagnostics& diagnostics);

/// Starts short work on a thread. Where the system allows no further thread, it is done before this
/// returns, and the thread is not joinable.
template <typename Work>
std::jthread startOrDo(Work work) {
  const auto shared = std::make_shared<Work>(std::move(work));
  try {
    return std::jthread([shared] { (*shared)(); });
  } catch (const std::system_error&) {
    (*shared)();
    return {};
  }
}

}  // namespace sojourn::editors
