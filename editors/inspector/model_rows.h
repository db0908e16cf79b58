#pragma once

#include <QString>

namespace sojourn::editors {

class Form;

/// The name and description that every kind of model has.
void addModelRows(Form& form, const QString& title);

}  // namespace sojourn::editors
