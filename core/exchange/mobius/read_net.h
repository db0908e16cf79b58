#pragma once

#include "core/exchange/mobius/types.h"
#include "core/formalisms/san/net.h"

namespace sojourn::mobius {

/// A .san, which will be the model `name`. `types` are the project's. Throws ModelError.
san::Net readNet(const Component& file, const std::string& name, UserTypes types,
                 TypeDeclarations& declarations, Conversion& conversion);

}  // namespace sojourn::mobius
