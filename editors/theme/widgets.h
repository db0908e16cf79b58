#pragma once

#include <QString>
#include <functional>

class QLabel;
class QToolButton;

// Small widgets in the program's style. Their text is never read as markup.
namespace sojourn::editors {

/// Wraps at the widget's width.
QLabel* plainLabel(const QString& text = {});

/// A quiet line of explanation.
QLabel* hintLabel(const QString& text = {});

/// In the colour of errors, whichever palette is in use.
QLabel* errorLabel();

/// Bold, and `scale` times the usual size.
QLabel* headingLabel(const QString& text, double scale = 1);

/// A flat button with only an icon; `text` is its tool tip and accessible name.
QToolButton* iconButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked);

/// A flat button with an icon and its text.
QToolButton* textButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked);

/// A tool tip that shows `text` as it is.
QString plainToolTip(const QString& text);

/// `text` for a menu, tab or button, where '&' would mark a shortcut.
QString withoutMnemonic(QString text);

}  // namespace sojourn::editors
