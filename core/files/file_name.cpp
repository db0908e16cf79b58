#include "core/files/file_name.h"

#include <algorithm>

#include "core/files/text_file.h"

namespace sojourn {

std::string nameAsText(std::string bytes, const std::string& codePage) {
  try {
    return decodeText(bytes, codePage).text;
  } catch (const FileError&) {
    std::ranges::replace_if(
        bytes, [](unsigned char byte) { return byte >= 0x80; }, '_');
    return bytes;
  }
}

}  // namespace sojourn
