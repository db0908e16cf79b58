#include "editors/solver/background.h"

#include <QCoreApplication>
#include <QStringList>

namespace sojourn::editors {

void Background::start(Work work, std::function<void(Diagnostics)> ended) {
  abandon();
  Post post = [this, number = number_](std::function<void()> action) {
    auto unlessAbandoned = [this, number, action = std::move(action)] {
      if (number == number_) {
        action();
      }
    };
    QMetaObject::invokeMethod(&receiver_, std::move(unlessAbandoned), Qt::QueuedConnection);
  };
  worker_ = std::jthread([work = std::move(work), ended = std::move(ended),
                          post = std::move(post)](const std::stop_token& stop) {
    post([ended, failures = failuresOf([&] { work(stop, post); })] { ended(failures); });
  });
}

void Background::abandon() {
  ++number_;
  worker_ = {};
}

Diagnostics failuresOf(const std::function<void()>& work) {
  try {
    work();
    return {};
  } catch (const ModelError& error) {
    return error.diagnostics();
  } catch (const std::bad_alloc&) {
    const QString text = QCoreApplication::translate("Background", "there is not enough memory");
    return {{Severity::Error, text.toStdString()}};
  } catch (const std::exception& failure) {
    return {{Severity::Error, failure.what()}};
  }
}

QString textOf(const Diagnostics& diagnostics) {
  QStringList lines;
  for (const Diagnostic& diagnostic : diagnostics) {
    lines.append(QString::fromStdString(describe(diagnostic)));
  }
  return lines.join('\n');
}

}  // namespace sojourn::editors
