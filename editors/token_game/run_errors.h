#pragma once

#include "core/language/diagnostic.h"

class QPushButton;

// From the rest of the window to the debugger.
namespace sojourn::editors {

class Workspace;

/// Lets the document's game open tabs, and list its errors under Problems.
void connectDebugger(Workspace& workspace);

/// Opens the debugger just before a run-time error, with the globals and the seed of the experiment
/// of the run shown that met it.
void debugRunError(Workspace& workspace, const Diagnostic& error);

/// Does so for the first such error of the run shown, and is hidden while there is none, or the
/// project has changed since.
QPushButton* debugButton(Workspace& workspace);

}  // namespace sojourn::editors
