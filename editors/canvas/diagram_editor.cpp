#include "editors/canvas/diagram_editor.h"

#include "moc_diagram_editor.cpp"
