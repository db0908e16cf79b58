#pragma once

#include "core/formalisms/san/net.h"
#include "core/project/format/tables.h"

namespace sojourn::file_format {

Body readNet(const Field& model);
void writeNet(const san::Net& net, Node& model);

void readNetLayout(san::Net& net, const Field& diagram);
void writeNetLayout(const san::Net& net, Node& diagram);

}  // namespace sojourn::file_format
