#pragma once

#include <QString>

namespace sojourn::editors {

class Form;

/// The name and description that every kind of model has.
void addModelRows(Form& form, const QString& title);

/// The page of a model that is kept and solved, but has no editor of its own.
void buildModelPage(Form& form);

}  // namespace sojourn::editors
