#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "editors/inspector/form.h"

class QLabel;
class QTableView;

namespace sojourn::editors {

class Workspace;

/// Lists a study's experiments, each with a switch, or says why there can be none.
class StudyPreview : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(StudyPreview)

 public:
  explicit StudyPreview(Workspace& workspace);

  /// Shows the form's study until the form is built anew. `field` is any widget of the form.
  void follow(Form& form, QWidget* field);

  void addButton(QWidget* button);

 private:
  class Model;

  void switchSelected(bool on);
  void describe();

  Workspace& workspace_;
  Model* model_;
  QLabel* count_;
  QLabel* remarks_;
  QLabel* refusal_;
  QTableView* table_;
  QWidget* buttons_ = nullptr;
};

}  // namespace sojourn::editors
