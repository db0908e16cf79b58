#pragma once

#include <QString>

namespace sojourn::editors {

class Form;

/// The name and description that every kind of model has.
void addModelRows(Form& form, const QString& title);

/// The tab of a model whose formalism has no editor.
void buildPlainModelPage(Form& form);

/// The inspector's page for a note on any diagram.
void buildNotePage(Form& form);

}  // namespace sojourn::editors
