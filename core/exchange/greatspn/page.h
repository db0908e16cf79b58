#pragma once

#include <map>
#include <string>

#include "core/exchange/petri/findings.h"
#include "core/exchange/petri/formula.h"

namespace sojourn::greatspn {

/// One net of a project, and what its names have become.
struct Page {
  pugi::xml_node node;
  std::string model;
  std::map<std::string, petri::Formula> parameters;
  std::map<std::string, std::string> places;
  std::map<std::string, std::string> transitions;
  bool complete = true;    ///< False if something in it was refused.
  bool measured = false;   ///< A page of measures asks for its performance.
  bool simulated = false;  ///< A page of measures asks for GreatSPN's simulator.

  /// Throws FormulaError.
  petri::Formula translate(const petri::Term& term, petri::ValueType wanted) const;

  /// The code of a formula, or else what `findings` gives for refusing it.
  petri::Formula read(const std::string& text, petri::ValueType wanted, const petri::Origin& origin,
                      petri::Findings& findings) const;
};

/// The attribute without space around it, or `fallback` if that leaves nothing.
std::string attributeOf(pugi::xml_node node, const char* name, const char* fallback = "");

/// Whether a page of measures asks for GreatSPN's simulator.
bool simulates(pugi::xml_node measures);

/// What to do about a part of a net's page that was not read.
petri::Verdict judgeLeftover(const Unread& unread);

}  // namespace sojourn::greatspn
