#pragma once

#include "core/exchange/common/outcome.h"

namespace sojourn::pnml {

/// A place/transition net as ISO/IEC 15909-2 has it, with PIPE's labels for its timing. Globals,
/// rewards and the code that each number came from go where other tools pass over them.
Exported exportStandard(const Project& project, const std::string& model,
                        const std::vector<NamedCode>& globals);

/// The same in PIPE's own dialect, since PIPE reads neither pages nor the standard's labels.
Exported exportForPipe(const Project& project, const std::string& model,
                       const std::vector<NamedCode>& globals);

}  // namespace sojourn::pnml
