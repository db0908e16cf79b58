#pragma once

#include <QList>
#include <QString>
#include <functional>

class QCheckBox;
class QFont;
class QFontMetrics;
class QLabel;
class QLayout;
class QMenu;
class QPushButton;
class QToolButton;
class QVBoxLayout;
class QWidget;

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

/// Sets the text, and hides the label if that is empty.
void setTextOrHide(QLabel& label, const QString& text);

/// The height of a field of one line.
int fieldHeight(const QFontMetrics& metrics);

QFont boldFont(QFont font);
QFont scaledFont(QFont font, double scale);

/// These two have their text as their accessible name.
QCheckBox* checkBox(const QString& text);
QPushButton* pushButton(const QString& text, const QString& iconName = {});

/// A flat button with only an icon; `text` is its tool tip and accessible name.
QToolButton* iconButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked);

/// A flat button with an icon and its text.
QToolButton* textButton(const QString& iconName, const QString& text,
                        const std::function<void()>& clicked);

/// Empties the menu and calls `fill` each time it opens.
void fillOnOpening(QMenu& menu, const std::function<void(QMenu&)>& fill);

/// Makes the button open such a menu.
QToolButton* withMenu(QToolButton* button, const std::function<void(QMenu&)>& fill);

/// Lays widgets out from the top, without margins or gaps. `stretched` takes the spare room.
QVBoxLayout* verticalLayout(QWidget* parent, const QList<QWidget*>& widgets = {},
                            const QWidget* stretched = nullptr);

/// Deletes its widgets later, since one of them may be in the middle of a signal.
void clearLayout(QLayout& layout);

/// A tool tip that shows `text` as it is.
QString plainToolTip(const QString& text);

/// `text` for a menu, tab or button, where '&' would mark a shortcut.
QString withoutMnemonic(QString text);

}  // namespace sojourn::editors
