#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn {

/// Which code uses which globals, constants, types and functions, as the checker resolved them.
class NameUses {
 public:
  using Names = std::set<std::string>;

  /// The code at `path` uses `name`.
  void add(const KeyPath& path, std::string_view name);

  /// What the declarations have used since the last call was for the one that gives these names.
  void closeDeclaration(const std::vector<std::string>& declared);

  /// What each piece of code in models and rewards names itself.
  const std::map<KeyPath, Names>& ofCode() const { return ofCode_; }

  /// `names`, and all that their definitions need.
  Names neededBy(Names names) const;

  /// `names`, and all whose definitions need one of them.
  Names needing(Names names) const;

 private:
  std::map<std::string, Names> ofDefinitions_;
  std::map<KeyPath, Names> ofCode_;
  Names ofOpenDeclaration_;
};

/// `names`, and all that `edges` lead to from them.
NameUses::Names reachedFrom(NameUses::Names names,
                            const std::map<std::string, NameUses::Names>& edges);

}  // namespace sojourn
