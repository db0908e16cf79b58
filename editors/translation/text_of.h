#pragma once

#include <QString>
#include <string_view>

namespace sojourn::editors {

inline QString textOf(std::string_view text) {
  return QString::fromUtf8(text.data(), std::ssize(text));
}

}  // namespace sojourn::editors
