#include "editors/workspace/workspace.h"

#include "moc_workspace.cpp"
