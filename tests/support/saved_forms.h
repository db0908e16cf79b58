#pragma once

#include <string>
#include <vector>

namespace sojourn::test {

struct SavedForm {
  std::string name;
  std::string encoding;  ///< As iconv calls it.
  std::string lineEnd = "\n";
  bool marked = false;  ///< With a byte-order mark.

  /// The UTF-8 text as an editor would save it in this form.
  std::string bytesOf(const std::string& text) const;
};

const std::vector<SavedForm>& savedForms();

/// With spaces and accents: in UTF-8, decomposed, in Latin-1, and in no encoding at all.
const std::vector<std::string>& oddFileNames();

}  // namespace sojourn::test
