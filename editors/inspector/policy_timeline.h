#pragma once

#include <QWidget>

namespace sojourn::editors {

/// A sketch of a task that is worked on, paused and taken up again under a policy.
class PolicyTimeline : public QWidget {
 public:
  PolicyTimeline();

  /// Made of PolicyBit.
  void setPolicy(int policy);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  int policy_ = 0;
};

}  // namespace sojourn::editors
