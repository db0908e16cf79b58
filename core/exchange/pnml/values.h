#pragma once

#include <map>
#include <string>

#include "core/exchange/petri/findings.h"
#include "core/exchange/petri/formula.h"

namespace sojourn::pnml {

/// Reads the markings, multiplicities and rates of one net as code. What has no translation is
/// refused through `findings`.
class Values {
 public:
  /// `own` is the element in which our export keeps the code that its numbers came from.
  Values(pugi::xml_node own, petri::Findings& findings);

  /// `capacity` is empty where it is not a number.
  void addPlace(const std::string& foreign, const std::string& name, const Code& capacity);
  void addParameter(const std::string& foreign, petri::Formula meaning);

  /// Where a node names a parameter and has a `value` too: the one that counts as its `what`.
  std::string parameterOr(const petri::Origin& origin, const std::string& parameter,
                          const std::string& value, std::string_view what);

  /// Throws FormulaError.
  petri::Formula translate(const std::string& text) const;

  /// `field` says which of the node's values it is, as our export does.
  Code real(const petri::Origin& origin, const std::string& text, std::string_view field = {});

  /// Also takes PIPE's "Default,2", where one colour alone is in use, and "2'dot".
  Code count(const petri::Origin& origin, const std::string& text, std::string_view field = {});

  /// Such a count before it is rounded down, if it may have a fraction. Otherwise empty.
  Code unrounded(const std::string& text);

 private:
  struct Place {
    std::string name;
    Code capacity;
  };

  const Code* original(pugi::xml_node node, std::string_view field, const std::string& text) const;
  petri::Formula meaningOf(const petri::Term& term) const;
  std::string withoutColour(const std::string& text);

  petri::Findings& findings_;
  std::map<std::tuple<std::string, std::string, std::string>, Code> originals_;
  std::map<std::string, Place> places_;
  std::map<std::string, petri::Formula> parameters_;
  std::string colour_;
};

}  // namespace sojourn::pnml
