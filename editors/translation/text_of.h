#pragma once

#include <QString>
#include <QStringList>
#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace sojourn::editors {

inline QString textOf(std::string_view text) {
  return QString::fromUtf8(text.data(), std::ssize(text));
}

inline QStringList textsOf(const std::vector<std::string>& texts) {
  QStringList list;
  std::ranges::transform(texts, std::back_inserter(list), QString::fromStdString);
  return list;
}

/// Those that are not empty.
inline QString joinNonEmpty(QStringList parts, const QString& separator) {
  parts.removeAll(QString());
  return parts.join(separator);
}

}  // namespace sojourn::editors
