#pragma once

#include <filesystem>

#include "core/exchange/common/outcome.h"

namespace sojourn::jani {

bool isJaniFile(const std::filesystem::path& file);

/// A continuous-time Markov chain as one net, with its properties as rewards. An open constant
/// becomes a global without a value. Throws ModelError if nothing can be made of the text.
Imported importText(std::string text);

Imported importFile(const std::filesystem::path& file);

}  // namespace sojourn::jani
