#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/exchange/common/outcome.h"

// Models, as other tools' files. A new kind takes one entry in exporters.cpp.
namespace sojourn {

struct Exporter {
  std::string_view kind;       ///< As after `--to`: "pnml".
  std::string_view title;      ///< "PNML".
  std::string_view extension;  ///< With its dot.
  /// `model` names a model of the project, and `globals` replace its values as `--set` does.
  /// Throws ModelError, with every reason and its item, if the model cannot be expressed.
  Exported (*write)(const Project& project, const std::string& model,
                    const std::vector<NamedCode>& globals);
};

const std::vector<Exporter>& exporters();

/// The one of that kind, or null.
const Exporter* exporterFor(std::string_view kind);

}  // namespace sojourn
