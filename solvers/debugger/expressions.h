#pragma once

#include <map>
#include <string>
#include <vector>

#include "solvers/debugger/term.h"

namespace sojourn::debugger {

/// Code that a user types, which sees the variables of one model and all that a reward sees.
struct Expression {
  std::string model;
  std::string code;
  bool operator==(const Expression&) const = default;
};

/// Watched expressions or conditions, ready to be evaluated in any instance of their models.
class Expressions {
 public:
  /// Each of `conditions` must be a number.
  Expressions(const Subject& subject, const std::vector<Expression>& written, bool conditions);

  /// Why it cannot be compiled; empty if it can.
  const std::string& problem(std::size_t index) const { return compiled_[index].problem; }
  /// None if it has a problem, or its model is not in the subject.
  const std::vector<std::uint32_t>& instances(std::size_t index) const {
    return compiled_[index].instances;
  }

  void load(std::span<const Slot> state) { probe_.load(state); }

  /// For one of instances(). They throw ModelError where the code fails.
  std::string text(std::size_t index, std::uint32_t instance);
  bool holds(std::size_t index, std::uint32_t instance);

 private:
  struct Compiled {
    std::string problem;
    std::map<std::uint32_t, Term> byComponent;
    std::vector<std::uint32_t> instances;
  };

  static Compiled compile(const Expression& written, bool condition, ModelLowering& lowering);
  const Term& termOf(std::size_t index, std::uint32_t instance) const;

  std::vector<Compiled> compiled_;
  Probe probe_;
};

}  // namespace sojourn::debugger
