#pragma once

#include <QString>

namespace sojourn::editors {

struct Run;

struct RunStatus {
  QString iconName;
  QString headline;  ///< "Simulating: 1,200,000 events, about 12 s left".
  QString details;   ///< Errors, warnings and the method's own account, a line each.
  QString more;      ///< The rest of a long account, for those who ask.
};

RunStatus statusOf(const Run& run);

}  // namespace sojourn::editors
