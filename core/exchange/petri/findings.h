#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "core/exchange/common/names.h"
#include "core/exchange/common/outcome.h"
#include "core/exchange/common/unread.h"
#include "core/exchange/common/xml_file.h"

namespace sojourn::petri {

/// A node of the file, and what it became in the project.
struct Origin {
  pugi::xml_node node;
  KeyPath item;
};

/// What becomes of a part of the file that no reader has marked.
enum class Verdict { PassOver, LookInside, Warn, Refuse };

/// The summary of an import. What holds for many items is said once, so that it stays readable.
class Findings {
 public:
  explicit Findings(const XmlFile& file) : file_(file), all_(file.warnings()) {}

  /// Reports an error. Gives code that keeps the `original` text in sight and does not compile, so
  /// that the model cannot be solved until someone has mended it.
  Code refuse(const Origin& origin, const std::string& reason, std::string_view original);

  /// Something was assumed or left out.
  void warn(const Origin& origin, const std::string& message);
  void add(Diagnostic diagnostic) { all_.push_back(std::move(diagnostic)); }

  /// Lists the names that had to be changed, if there are any.
  void noteRenamed(const UniqueNames& names, KeyPath item = {});

  ReadMarks& marks() { return marks_; }

  /// Reports what was not marked inside the node. Gives the code of a refusal, if there is one.
  Code reportUnread(pugi::xml_node node, const std::function<Verdict(const Unread&)>& judge);

  int refusals() const { return refusals_; }

  /// The project with the summary, notes first. If nothing was refused, that includes the errors
  /// which checking finds, with `openGlobals` standing in for those that have no value.
  Imported finish(Project project, const std::vector<NamedCode>& openGlobals = {});

 private:
  struct Repeats {
    std::size_t shownAt = 0;
    std::size_t shown = 0;
    std::vector<std::string> others;
  };

  void report(Severity severity, const Origin& origin, const std::string& topic,
              std::string message);

  const XmlFile& file_;
  ReadMarks marks_;
  Diagnostics all_;
  std::map<std::string, Repeats> repeats_;
  int refusals_ = 0;
};

/// A scope in which the names that imported code relies on are taken.
UniqueNames namesForCode();

/// Refuses a file of too many nets. Each is read with the parameters of all the others in scope.
void limitNets(const XmlFile& xml, std::size_t nets);

}  // namespace sojourn::petri
