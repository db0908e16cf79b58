#include "editors/shell/workspace.h"

#include "moc_workspace.cpp"
