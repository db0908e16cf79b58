#pragma once

#include "core/formalisms/pepa/syntax.h"

namespace sojourn::pepa {

/// Throws ModelError at the first fault of syntax, or name defined twice. Divisions in rates come
/// out real.
Specification parse(std::string_view source, const KeyPath& path);

}  // namespace sojourn::pepa
