#pragma once

#include "editors/workspace/registry.h"

// Each of these connects one sort of widget to the workspace.
namespace sojourn::editors {

Editor formEditor(Workspace& workspace, const ItemPath& item, void (*build)(Form&));
Editor formEditor(Form* form, QWidget* beside);
Editor diagramEditor(Workspace& workspace, DiagramEditor* diagram);

}  // namespace sojourn::editors
