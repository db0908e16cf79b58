#include "core/exchange/mobius/conversion.h"

#include <fmt/format.h>

#include "core/exchange/mobius/cpp_text.h"
#include "core/files/file_error.h"

namespace sojourn::mobius {

void Conversion::note(std::string message, KeyPath item) {
  summary.push_back({Severity::Note, std::move(message), std::move(item)});
}

void Conversion::warn(std::string message, KeyPath item) {
  summary.push_back({Severity::Warning, std::move(message), std::move(item)});
}

void Conversion::error(std::string message, KeyPath item) {
  summary.push_back({Severity::Error, std::move(message), std::move(item)});
}

bool Conversion::attempt(const std::string& what, const std::function<void()>& read) {
  try {
    read();
    return true;
  } catch (const ModelError& fault) {
    error(fmt::format("{}; {} was left out", fault.diagnostics().front().message, what));
  } catch (const FileError& fault) {
    error(fmt::format("{} was left out: {}", what, fault.what()));
  }
  return false;
}

std::string Conversion::modelName(const std::string& foreign) const {
  for (const auto* models : {&atomicModels, &composedModels}) {
    if (const auto found = models->find(foreign); found != models->end()) {
      return found->second;
    }
  }
  return foreign;
}

std::string Conversion::placeName(const std::string& foreign) const {
  std::string name = legalName(foreign);
  while (findNamed(project.globals, name) != nullptr) {
    name += "_place";
  }
  return name;
}

Code Conversion::translated(const Code& code, const KeyPath& item) {
  int printing = 0;
  Code made = withoutPrinting(inPlainC(code), printing);
  if (printing > 0) {
    warn(printing == 1 ? "a statement that prints is now a comment"
                       : fmt::format("{} statements that print are now comments", printing),
         item);
  }
  return made;
}

}  // namespace sojourn::mobius
