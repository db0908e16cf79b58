#pragma once

#include <QDialog>
#include <functional>
#include <vector>

#include "solvers/options.h"

class QFormLayout;
class QLabel;
class QPushButton;

namespace sojourn::editors {

/// Asks how precise a simulation must be and how long it may run. It cannot be accepted while a
/// value is wrong, and says which.
class SettingsDialog : public QDialog {
  Q_OBJECT

 public:
  SettingsDialog(const SolveOptions& options, QWidget* parent);

  const SolveOptions& options() const { return options_; }

 private:
  struct Field {
    QString name;
    QString text;
    QString placeholder;
    QString hint;
    QString demand;
    std::function<bool(const QString&)> store;  ///< False if the text will not do.
  };

  std::vector<Field> fields();
  void addField(const Field& field);
  void validate();

  SolveOptions options_;
  QFormLayout* form_;
  QLabel* refusal_;
  QPushButton* accept_ = nullptr;
  std::vector<std::function<QString()>> checks_;
};

}  // namespace sojourn::editors
