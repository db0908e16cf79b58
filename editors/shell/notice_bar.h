#pragma once

#include <QWidget>
#include <functional>
#include <vector>

namespace sojourn::editors {

struct Notice {
  struct Choice {
    QString text;
    std::function<void()> act;
  };

  QString topic;  ///< A notice replaces an earlier one on the same topic.
  QString iconName;
  QString text;
  std::vector<Choice> choices;  ///< Choosing one also dismisses the notice.
};

/// Messages across the top of the window, which wait for the user without stopping their work.
class NoticeBar : public QWidget {
 public:
  NoticeBar();

  void post(const Notice& notice);
  void postError(const QString& text);
  void dismiss(const QString& topic);
};

}  // namespace sojourn::editors
