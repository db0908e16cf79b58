#pragma once

#include <QString>
#include <QStringList>
#include <vector>

// Arranges a long list of names so that it takes few rows.
namespace sojourn::editors {

/// A name, or a group of entries.
struct NameEntry {
  QString name;  ///< Empty for a group.
  /// What the names in a group begin or end with. Both are empty for the rest of a long list.
  QString prefix;
  QString suffix;
  std::vector<NameEntry> members;
};

/// A short list stays as it is. In a longer one, three or more names that begin or end with the
/// same words become a group, and what then does not fit is gathered in a last one.
std::vector<NameEntry> groupNames(const QStringList& names);

}  // namespace sojourn::editors
