#include "editors/theme/widgets.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>
#include <memory>

#include "editors/theme/icon.h"

namespace sojourn::editors {

QLabel* plainLabel(const QString& text) {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  label->setText(text);
  return label;
}

QLabel* hintLabel(const QString& text) {
  QLabel* label = plainLabel(text);
  label->setForegroundRole(QPalette::PlaceholderText);
  label->setFont(scaledFont(label->font(), 0.92));
  return label;
}

QLabel* errorLabel() {
  QLabel* label = hintLabel();
  label->setForegroundRole(QPalette::BrightText);
  return label;
}

QLabel* headingLabel(const QString& text, double scale) {
  QLabel* label = plainLabel(text);
  label->setFont(scaledFont(boldFont(label->font()), scale));
  return label;
}

void setTextOrHide(QLabel& label, const QString& text) {
  label.setText(text);
  label.setHidden(text.isEmpty());
}

int fieldHeight(const QFontMetrics& metrics) { return metrics.height() + 11; }

QFont boldFont(QFont font) {
  font.setBold(true);
  return font;
}

QFont scaledFont(QFont font, double scale) {
  font.setPointSizeF(font.pointSizeF() * scale);
  return font;
}

QCheckBox* checkBox(const QString& text) {
  auto* box = new QCheckBox(text);
  box->setAccessibleName(text);
  return box;
}

QPushButton* pushButton(const QString& text, const QString& iconName) {
  auto* button = new QPushButton(iconName.isEmpty() ? QIcon() : icon(iconName), text);
  button->setAccessibleName(text);
  return button;
}

QToolButton* iconButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked) {
  auto* button = new QToolButton;
  button->setIcon(icon(iconName));
  button->setAutoRaise(true);
  button->setToolTip(plainToolTip(text));
  button->setAccessibleName(text);
  // Taking the focus lets a half-typed name be applied before the button acts.
  button->setFocusPolicy(Qt::StrongFocus);
  QObject::connect(button, &QToolButton::clicked, button, clicked);
  return button;
}

QToolButton* textButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked) {
  QToolButton* button = iconButton(iconName, text, clicked);
  button->setText(withoutMnemonic(text));
  button->setToolTip({});
  button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  return button;
}

void fillOnOpening(QMenu& menu, const std::function<void(QMenu&)>& fill) {
  QObject::connect(&menu, &QMenu::aboutToShow, &menu, [&menu, fill] {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    fill(menu);
  });
}

QToolButton* withMenu(QToolButton* button, const std::function<void(QMenu&)>& fill) {
  button->setPopupMode(QToolButton::InstantPopup);
  button->setMenu(new QMenu(button));
  fillOnOpening(*button->menu(), fill);
  return button;
}

QVBoxLayout* verticalLayout(QWidget* parent, const QList<QWidget*>& widgets,
                            const QWidget* stretched) {
  auto* layout = new QVBoxLayout(parent);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  for (QWidget* widget : widgets) {
    layout->addWidget(widget, widget == stretched ? 1 : 0);
  }
  return layout;
}

void clearLayout(QLayout& layout) {
  while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
    item->widget()->hide();
    item->widget()->deleteLater();
  }
}

QString plainToolTip(const QString& text) {
  constexpr int longestUnwrapped = 70;
  const QString wrapping = text.size() > longestUnwrapped ? "pre-wrap" : "pre";
  return text.isEmpty()
             ? text
             : "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text) { return text.replace('&', "&&"); }

}  // namespace sojourn::editors
