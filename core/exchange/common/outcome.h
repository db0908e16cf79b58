#pragma once

#include <string>

#include "core/project/project.h"

// What an import or an export gives, whatever the format.
namespace sojourn {

struct Imported {
  Project project;
  /// Notes say what was read, warnings what was assumed or left out, and errors what must be
  /// mended before it can be solved. A file position is one in the source.
  Diagnostics summary;
};

struct Exported {
  std::string text;
  Diagnostics summary;  ///< Warnings say what was left out, and notes what was written.
};

}  // namespace sojourn
