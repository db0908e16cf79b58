#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/project/common.h"

namespace sojourn {

/// `{ from = 0, to = 10, step = 0.5 }`: decimal-exact, with both ends.
struct NumberRange {
  Code from;
  Code to;
  Code step;
  bool operator==(const NumberRange&) const = default;
};

/// Numbers and ranges, in the order written. A lone range may stand without the list's brackets.
using NumberList = std::vector<std::variant<Code, NumberRange>>;

struct NumberPair {
  Code low;
  Code high;
  bool operator==(const NumberPair&) const = default;
};

/// What to measure, as the user wrote it.
struct RewardDefinition {
  std::string name;
  std::string description;
  std::string model;
  Code rate;                           ///< Evaluated on the top model.
  std::vector<NamedCode> rateByModel;  ///< In place of `rate`: added over each model's instances.
  std::vector<NamedCode> impulses;     ///< By "model.action" or "model.action.case".
  Code firstTime;
  Code whileHolds;
  NumberList instant;
  std::vector<NumberPair> interval;
  std::vector<NumberPair> average;
  bool steadyState = false;
  bool variance = false;
  NumberList cdf;
  std::vector<NumberPair> between;
  Comments comments;
  std::string unit;  ///< Only a label: "jobs".
  bool operator==(const RewardDefinition&) const = default;
};

}  // namespace sojourn
