#pragma once

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace sojourn::editors {

class Inspector;

/// The inspector, or the narrow strip that it gives way to while nothing is selected.
class InspectorPane : public QWidget {
 public:
  explicit InspectorPane(Inspector& inspector);

  /// Unfolds after a click that is under way, so that a double click still finds its item.
  void setIdle(bool idle);
  /// Until something has been selected and let go again, or the tab changes.
  void unfold();
  void forgetUnfolding() { asked_ = false; }

 private:
  void arrange(bool folded);

  Inspector& inspector_;
  QToolButton* strip_;
  bool asked_ = false;
  int width_ = 0;
  QTimer afterClick_;
};

}  // namespace sojourn::editors
