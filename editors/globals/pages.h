#pragma once

// The pages for what all of a project's models share.
namespace sojourn::editors {

class Form;

/// The title and description.
void buildProjectPage(Form& form);

void buildGlobalsPage(Form& form);

/// The declarations as code.
void buildDeclarationsPage(Form& form);

/// The structs among the declarations, as tables of fields.
void buildStructsPage(Form& form);

}  // namespace sojourn::editors
