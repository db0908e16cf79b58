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

template <typename Items, typename TextOf>
QStringList textsOf(const Items& items, TextOf textOfItem) {
  QStringList list;
  std::ranges::transform(items, std::back_inserter(list), textOfItem);
  return list;
}

inline QStringList textsOf(const std::vector<std::string>& texts) {
  return textsOf(texts, QString::fromStdString);
}

/// Those that are not empty.
inline QString joinNonEmpty(QStringList parts, const QString& separator) {
  parts.removeAll(QString());
  return parts.join(separator);
}

}  // namespace sojourn::editors
