#include "editors/background/background.h"

#include <QCoreApplication>
#include <QStringList>

#include "editors/translation/text_of.h"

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
  try {
    worker_ = std::jthread([work = std::move(work), ended, post](const std::stop_token& stop) {
      post([ended, failures = failuresOf([&] { work(stop, post); })] { ended(failures); });
    });
  } catch (const std::system_error&) {
    const QString text = QCoreApplication::translate(
        "Background", "a limit on processes or memory allows no further thread");
    post([ended = std::move(ended), text] { ended({{Severity::Error, text.toStdString()}}); });
  }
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
  const QStringList lines = textsOf(diagnostics, [&](const Diagnostic& diagnostic) {
    return QString::fromStdString(describe(diagnostic));
  });
  return lines.join('\n');
}

}  // namespace sojourn::editors
