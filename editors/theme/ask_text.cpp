#include "editors/theme/ask_text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

#include "editors/theme/widgets.h"

namespace sojourn::editors {

void askForText(QWidget* parent, const QString& title, const QString& label, const QString& initial,
                const std::function<QString(const QString&)>& apply) {
  QDialog dialog(parent->window());
  dialog.setWindowTitle(title);
  dialog.setMinimumWidth(dialog.fontMetrics().horizontalAdvance('x') * 50);
  auto* line = new QLineEdit(initial);
  line->setAccessibleName(label);
  line->selectAll();
  QLabel* refusal = errorLabel();
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  auto* column = new QVBoxLayout(&dialog);
  for (QWidget* part : std::initializer_list<QWidget*>{plainLabel(label), line, refusal, buttons}) {
    column->addWidget(part);
  }
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
    refusal->setText(apply(line->text().trimmed()));
    if (refusal->text().isEmpty()) {
      dialog.accept();
    }
  });
  dialog.exec();
}

}  // namespace sojourn::editors
