#pragma once

#include <functional>
#include <map>
#include <string>

#include "core/exchange/common/names.h"
#include "core/exchange/common/outcome.h"
#include "core/exchange/mobius/stored.h"

namespace sojourn::mobius {

/// A file of the project that could be parsed.
struct Component {
  std::string name;
  Stored root;
  std::string generatedCode;
};

/// The project so far, and what later components must know of earlier ones.
struct Conversion : Imported {
  UniqueNames modelNames;
  std::map<std::string, std::string> atomicModels;  ///< Their names here, by Möbius's.
  std::map<std::string, std::string> composedModels;
  /// For each Join and Rep, what the author called its children. Rewards use those names.
  std::map<std::string, std::vector<std::string>> childNodes;

  void note(std::string message, KeyPath item = {});
  void warn(std::string message, KeyPath item = {});
  void error(std::string message, KeyPath item = {});

  /// Runs `read`. If a file is at fault, says so and that `what` is left out.
  bool attempt(const std::string& what, const std::function<void()>& read);

  /// The name here of an atomic or composed model, even of one that is missing.
  std::string modelName(const std::string& foreign) const;

  /// Globals belong to the whole project here, so a place gives way to another model's global.
  std::string placeName(const std::string& foreign) const;

  /// The author's C++ in the model language. What had to go is reported at `item`.
  Code translated(const Code& code, const KeyPath& item);
};

}  // namespace sojourn::mobius
