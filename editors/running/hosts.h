#pragma once

#include <QString>
#include <optional>
#include <vector>

// The machines that the window solves on. They belong to the user's settings, not to a project.
namespace sojourn::editors {

class Form;

struct RemoteHost {
  QString name;
  int ranks = 1;
};

/// Reads "node1, node2:4". This computer comes first, as "localhost", whether it is named or not.
/// Throws ModelError for what is no host name.
std::vector<RemoteHost> parseHosts(const QString& text);

/// The user's list as typed, if solving on hosts is switched on.
std::optional<QString> hostsInUse();

/// The rows that edit this setting.
void addHostRows(Form& form);

}  // namespace sojourn::editors
