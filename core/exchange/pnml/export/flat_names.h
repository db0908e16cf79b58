#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/exchange/common/names.h"
#include "core/model/instance.h"
#include "core/project/common.h"

namespace sojourn::pnml {

/// The names that a composed model's places have once it is one net: "farm[2].Up" is `farm_2_Up`.
class FlatNames {
 public:
  FlatNames(const Instance& instance, UniqueNames& names);

  /// The place that a variable of that part of the instance is, or null.
  const std::string* placeOf(std::uint32_t part, std::string_view variable) const;
  const std::string& placeAt(std::uint32_t slot) const { return bySlot_.at(slot); }

  /// The instances of a model.
  std::vector<std::uint32_t> partsOf(std::string_view model) const;

  /// Code written for that part, as code of the flat net. Each `sum` is written out.
  Code rewrite(const Code& code, std::uint32_t part) const;

 private:
  std::optional<std::uint32_t> childOf(std::uint32_t part, std::string_view name) const;

  const Instance& instance_;
  std::map<std::uint32_t, std::string> bySlot_;
};

}  // namespace sojourn::pnml
