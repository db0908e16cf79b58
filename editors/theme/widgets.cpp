#include "editors/theme/widgets.h"

#include <QLabel>
#include <QToolButton>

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
  QFont font = label->font();
  font.setPointSizeF(font.pointSizeF() * 0.92);
  label->setFont(font);
  return label;
}

QLabel* errorLabel() {
  QLabel* label = hintLabel();
  label->setForegroundRole(QPalette::BrightText);
  return label;
}

QLabel* headingLabel(const QString& text, double scale) {
  QLabel* label = plainLabel(text);
  QFont font = label->font();
  font.setBold(true);
  font.setPointSizeF(font.pointSizeF() * scale);
  label->setFont(font);
  return label;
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

QString plainToolTip(const QString& text) {
  constexpr int longestUnwrapped = 70;
  const QString wrapping = text.size() > longestUnwrapped ? "pre-wrap" : "pre";
  return text.isEmpty()
             ? text
             : "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text) { return text.replace('&', "&&"); }

}  // namespace sojourn::editors
