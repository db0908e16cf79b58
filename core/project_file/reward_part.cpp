#include "core/project/toml/writer.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::scalar;
using toml_text::section;
using toml_text::string;

namespace {

NumberList::value_type readNumberOrRange(const Field& field) {
  if (!field.isTable()) {
    return field.code();
  }
  field.allow({"from", "to", "step"});
  return NumberRange{field.required("from").code(), field.required("to").code(),
                     field.required("step").code()};
}

Node writeNumberOrRange(const NumberList::value_type& entry) {
  if (const auto* number = std::get_if<Code>(&entry)) {
    return scalar(*number);
  }
  const auto& range = std::get<NumberRange>(entry);
  Node table;
  table.add("from", scalar(range.from));
  table.add("to", scalar(range.to));
  table.add("step", scalar(range.step));
  return table;
}

NumberList readNumbers(const Field& field) {
  return transformed(oneOrMore(field), readNumberOrRange);
}

Node writeNumbers(const NumberList& numbers) {
  const bool loneRange = numbers.size() == 1 && std::holds_alternative<NumberRange>(numbers[0]);
  return loneRange ? writeNumberOrRange(numbers[0]) : listOf(numbers, writeNumberOrRange);
}

std::vector<NumberPair> readPairs(const Field& field) {
  return transformed(field.elements(), [](const Field& element) {
    const auto [low, high] = element.pair("[[0, 10]]");
    return NumberPair{low.code(), high.code()};
  });
}

Node writePairs(const std::vector<NumberPair>& pairs) {
  return listOf(pairs, [](const NumberPair& pair) {
    return listOf(std::array{pair.low, pair.high}, scalar);
  });
}

std::vector<NamedCode> readNamedCode(const Field& field) {
  return transformed(field.entries(), [](const Field& entry) {
    if (entry.isTable()) {
      entry.fail(R"(expected code; a name with a dot needs quotes, as in "worker.fail" = "1")");
      return NamedCode();
    }
    return NamedCode{entry.key(), entry.code()};
  });
}

Node writeNamedCode(const std::vector<NamedCode>& entries) {
  return inlineIfShort(
      byName({}, entries, [](const NamedCode& entry) { return string(entry.code); }));
}

Node writeFlag(bool set) { return scalar(set ? "true" : ""); }

}  // namespace

RewardDefinition readReward(const Field& field) {
  field.allow({"description", "unit", "model", "rate", "impulses", "first_time", "while", "instant",
               "interval", "average", "steady_state", "variance", "cdf", "between"});
  const Field rate = field["rate"];
  return {.name = field.key(),
          .description = field["description"].text(),
          .model = field["model"].text(),
          .rate = rate.isTable() ? Code() : rate.code(),
          .rateByModel = rate.isTable() ? readNamedCode(rate) : std::vector<NamedCode>(),
          .impulses = readNamedCode(field["impulses"]),
          .firstTime = field["first_time"].code(),
          .whileHolds = field["while"].code(),
          .instant = readNumbers(field["instant"]),
          .interval = readPairs(field["interval"]),
          .average = readPairs(field["average"]),
          .steadyState = field["steady_state"].flag(),
          .variance = field["variance"].flag(),
          .cdf = readNumbers(field["cdf"]),
          .between = readPairs(field["between"]),
          .unit = field["unit"].text()};
}

Node writeReward(const RewardDefinition& reward) {
  Node table = section();
  table.addUnlessEmpty("description", string(reward.description));
  table.addUnlessEmpty("unit", string(reward.unit));
  table.addUnlessEmpty("model", string(reward.model));
  table.addUnlessEmpty("rate", reward.rateByModel.empty() ? string(reward.rate)
                                                          : writeNamedCode(reward.rateByModel));
  table.addUnlessEmpty("impulses", writeNamedCode(reward.impulses));
  table.addUnlessEmpty("first_time", string(reward.firstTime));
  table.addUnlessEmpty("while", string(reward.whileHolds));
  table.addUnlessEmpty("instant", writeNumbers(reward.instant));
  table.addUnlessEmpty("interval", writePairs(reward.interval));
  table.addUnlessEmpty("average", writePairs(reward.average));
  table.addUnlessEmpty("steady_state", writeFlag(reward.steadyState));
  table.addUnlessEmpty("variance", writeFlag(reward.variance));
  table.addUnlessEmpty("cdf", writeNumbers(reward.cdf));
  table.addUnlessEmpty("between", writePairs(reward.between));
  return table;
}

}  // namespace sojourn::file_format
