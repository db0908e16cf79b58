#pragma once

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>
#include <optional>
#include <vector>

#include "core/lowering/item_rewards.h"
#include "editors/background/background.h"
#include "solvers/results/experiment.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSlider;
class QToolButton;

namespace sojourn::editors {

class CanvasView;

/// While it is on, solves for every variable and action of a canvas's model and writes the results
/// on their nodes. An edit takes them away at once, and they are solved again.
class ResultsBar : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ResultsBar)

 public:
  explicit ResultsBar(CanvasView& view);

  void setOn(bool on);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  bool isOverTime() const;
  void forget();
  void solve();
  void take(std::vector<ItemReward> items, Experiment experiment);
  void end(const Diagnostics& failures);
  void annotate();
  void relabel();

  CanvasView& view_;
  QComboBox* when_;
  QWidget* timeControls_;
  QLineEdit* until_;
  QSlider* slider_;
  QLabel* time_;
  QLabel* status_;
  QToolButton* stop_;
  QTimer pause_;
  bool isOutdated_ = true;
  std::optional<double> horizon_;
  std::vector<ItemReward> items_;
  Experiment experiment_;
  Background background_;
};

}  // namespace sojourn::editors
