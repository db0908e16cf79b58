#pragma once

#include <QString>
#include <functional>

class QWidget;

namespace sojourn::editors {

/// A dialog with one line to type. `apply` returns why the text will not do, and the dialog then
/// stays open to say so.
void askForText(QWidget* parent, const QString& title, const QString& label, const QString& initial,
                const std::function<QString(const QString&)>& apply);

}  // namespace sojourn::editors
