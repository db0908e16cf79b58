#pragma once

namespace sojourn::editors {

class Form;

/// Edits a saved solver. A method that does not apply is greyed out, with the reason.
void buildSolverPage(Form& form);

}  // namespace sojourn::editors
