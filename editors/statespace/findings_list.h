#pragma once

#include <QCoreApplication>
#include <QTreeWidget>
#include <functional>

namespace sojourn {
struct Survey;
}

namespace sojourn::editors {

/// What a survey found: deadlocks with their paths, activities that never complete, and bounds.
class FindingsList : public QTreeWidget {
  Q_DECLARE_TR_FUNCTIONS(FindingsList)

 public:
  /// `replay` takes the index of a deadlock that has a path.
  explicit FindingsList(std::function<void(std::size_t)> replay);

  void setSurvey(const Survey& survey);
  void allowReplay(bool allowed);

 private:
  QTreeWidgetItem* addHeading(const QString& iconName, const QString& text);
  void addDeadlocks(const Survey& survey);

  std::function<void(std::size_t)> replay_;
};

}  // namespace sojourn::editors
