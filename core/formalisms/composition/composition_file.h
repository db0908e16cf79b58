#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/project/format/tables.h"

namespace sojourn::file_format {

Body readRep(const Field& model);
void writeRep(const composition::Rep& rep, Node& model);

Body readJoin(const Field& model);
void writeJoin(const composition::Join& join, Node& model);
void readJoinLayout(composition::Join& join, const Field& diagram);
void writeJoinLayout(const composition::Join& join, Node& diagram);

}  // namespace sojourn::file_format
