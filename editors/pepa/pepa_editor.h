#pragma once

#include "editors/shell/registry.h"

namespace sojourn::editors {

class Form;

/// The tab of a PEPA model: its text, a picture of its components, and the token game.
Editor pepaEditor(Workspace& workspace, const ItemPath& item);

/// Its inspector page: the name, the description and a reminder of the syntax.
void buildPepaPage(Form& form);

}  // namespace sojourn::editors
