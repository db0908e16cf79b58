#include <cmath>

#include "core/project/toml/writer.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::scalar;
using toml_text::section;
using toml_text::string;

namespace {

using Keys = std::vector<std::string>;

Keys joined(Keys keys, const Keys& more) {
  appendAll(keys, more);
  return keys;
}

std::vector<Code> readCodes(const Field& field) {
  return transformed(oneOrMore(field), [](const Field& element) { return element.code(); });
}

Node writeCodes(const std::vector<Code>& codes) {
  return codes.size() == 1 && !codes[0].empty() ? scalar(codes[0]) : listOf(codes, scalar);
}

template <typename Choice, typename Names>
Choice readChoice(const Field& field, const Names& names) {
  const auto found = std::ranges::find(names, field.choice(Keys(names.begin(), names.end())));
  return found == names.end() ? Choice{} : static_cast<Choice>(found - names.begin());
}

template <typename Choice, typename Names>
Node writeChoice(Choice choice, const Names& names) {
  return string(std::string(names.at(static_cast<std::size_t>(choice))));
}

template <typename Choice, typename Names>
Node unlessDefault(Choice choice, const Names& names) {
  return choice == Choice{} ? Node() : writeChoice(choice, names);
}

bool isLogarithmic(const Field& field) { return field["scale"].choice({"linear", "log"}) == "log"; }

Node tableOf(std::initializer_list<std::pair<const char*, Code>> entries,
             bool logarithmic = false) {
  Node table;
  for (const auto& [key, code] : entries) {
    table.add(key, scalar(code));
  }
  table.addUnlessEmpty("scale", string(logarithmic ? "log" : ""));
  return table;
}

StudyValues::value_type readValues(const Field& field) {
  if (!field.isTable()) {
    return field.code();
  }
  const Code from = field.required("from").code();
  const Code to = field.required("to").code();
  if (field["factor"]) {
    field.allow({"from", "to", "factor"});
    return FactorRange{from, to, field["factor"].code()};
  }
  if (field["points"]) {
    field.allow({"from", "to", "points", "scale"});
    return SpacedRange{from, to, field["points"].code(), isLogarithmic(field)};
  }
  field.allow({"from", "to", "step", "factor", "points"});
  if (!field["step"]) {
    field.fail("a range needs 'step', 'factor' or 'points'");
  }
  return NumberRange{from, to, field["step"].code()};
}

Node writeValues(const StudyValues::value_type& entry) {
  if (const auto* range = std::get_if<NumberRange>(&entry)) {
    return tableOf({{"from", range->from}, {"to", range->to}, {"step", range->step}});
  }
  if (const auto* range = std::get_if<FactorRange>(&entry)) {
    return tableOf({{"from", range->from}, {"to", range->to}, {"factor", range->factor}});
  }
  if (const auto* range = std::get_if<SpacedRange>(&entry)) {
    return tableOf({{"from", range->from}, {"to", range->to}, {"points", range->points}},
                   range->logarithmic);
  }
  return scalar(std::get<Code>(entry));
}

RangeStudy readRange(const Field& field, const Keys& common) {
  field.allow(joined(common, {"values", "fastest"}));
  return {transformed(field["values"].entries(),
                      [](const Field& entry) {
                        return VariedGlobal{entry.key(), transformed(oneOrMore(entry), readValues)};
                      }),
          field["fastest"].choice({"first", "last"}) == "first"};
}

void writeBody(Node& table, const RangeStudy& study) {
  const auto write = [](const VariedGlobal& varied) {
    const StudyValues& values = varied.values;
    return values.size() == 1 && !std::holds_alternative<Code>(values[0])
               ? writeValues(values[0])
               : listOf(values, writeValues);
  };
  table.add("kind", string("range"));
  table.addUnlessEmpty("fastest", string(study.firstFastest ? "first" : ""));
  table.addUnlessEmpty("values", inlineIfShort(byName({}, study.values, write)));
}

SetRow readRow(const Field& field) {
  if (!field.isTable()) {
    return {"", readCodes(field)};
  }
  field.allow({"label", "values"});
  return {field["label"].text(), readCodes(field.required("values"))};
}

Node writeRow(const SetRow& row) {
  if (row.label.empty()) {
    return listOf(row.values, scalar);
  }
  Node table;
  table.add("label", string(row.label));
  table.add("values", listOf(row.values, scalar));
  return table;
}

SetStudy readSet(const Field& field, const Keys& common) {
  field.allow(joined(common, {"columns", "rows", "file"}));
  return {field["columns"].names(), transformed(field["rows"].elements(), readRow),
          field["file"].text()};
}

void writeBody(Node& table, const SetStudy& study) {
  table.add("kind", string("set"));
  table.addUnlessEmpty("file", string(study.file));
  table.addUnlessEmpty("columns", listOf(study.columns, string));
  table.addUnlessEmpty("rows", listOf(study.rows, writeRow));
}

ResultChoice readResultChoice(const Field& field, const Keys& otherKeys = {}) {
  if (!field.isTable()) {
    return {.reward = field.text()};
  }
  field.allow(joined({"reward", "measure", "time", "statistic", "at"}, otherKeys));
  return {field.required("reward").text(), field["measure"].text(), readCodes(field["time"]),
          field["statistic"].text(), readCodes(field["at"])};
}

Node writeResultChoice(const ResultChoice& choice, const Code& value = {},
                       const std::string& solver = {}) {
  Node table;
  table.add("reward", string(choice.reward));
  table.addUnlessEmpty("measure", string(choice.measure));
  table.addUnlessEmpty("time", writeCodes(choice.time));
  table.addUnlessEmpty("statistic", string(choice.statistic));
  table.addUnlessEmpty("at", writeCodes(choice.at));
  table.addUnlessEmpty("value", string(value));
  table.addUnlessEmpty("solver", string(solver));
  return table.children.size() == 1 ? string(choice.reward) : table;
}

Factor readFactor(const Field& field) {
  if (!field.isTable()) {
    const auto [low, high] = field.pair("[0.1, 0.5]");
    return {field.key(), low.code(), high.code()};
  }
  field.allow({"low", "high", "scale"});
  return {field.key(), field.required("low").code(), field.required("high").code(),
          isLogarithmic(field)};
}

Node writeFactor(const Factor& factor) {
  return factor.logarithmic ? tableOf({{"low", factor.low}, {"high", factor.high}}, true)
                            : listOf(std::array{factor.low, factor.high}, scalar);
}

DesignStudy readDesign(const Field& field, const Keys& common) {
  field.allow(joined(common, {"design", "factors", "levels", "runs", "center_points", "replicates",
                              "seed", "axial", "surface", "response", "goal"}));
  return {.design = readChoice<Design>(field.required("design"), designNames),
          .factors = transformed(field["factors"].entries(), readFactor),
          .levels = field["levels"].code(),
          .runs = field["runs"].code(),
          .centerPoints = field["center_points"].code(),
          .replicates = field["replicates"].code(),
          .seed = field["seed"].code(),
          .axial = readChoice<Axial>(field["axial"], axialNames),
          .surface = readChoice<Surface>(field["surface"], surfaceNames),
          .response = readResultChoice(field["response"]),
          .goal = readChoice<Goal>(field["goal"], goalNames)};
}

void writeBody(Node& table, const DesignStudy& study) {
  table.add("kind", string("design"));
  table.add("design", writeChoice(study.design, designNames));
  table.addUnlessEmpty("factors", inlineIfShort(byName({}, study.factors, writeFactor)));
  table.addUnlessEmpty("levels", scalar(study.levels));
  table.addUnlessEmpty("runs", scalar(study.runs));
  table.addUnlessEmpty("center_points", scalar(study.centerPoints));
  table.addUnlessEmpty("replicates", scalar(study.replicates));
  table.addUnlessEmpty("seed", scalar(study.seed));
  table.addUnlessEmpty("axial", unlessDefault(study.axial, axialNames));
  table.addUnlessEmpty("surface", unlessDefault(study.surface, surfaceNames));
  table.addUnlessEmpty("response", writeResultChoice(study.response));
  table.addUnlessEmpty("goal", unlessDefault(study.goal, goalNames));
}

void writeBody(Node& table, const SensitivityStudy& study) {
  table.add("kind", string("sensitivity"));
  table.addUnlessEmpty("globals", listOf(study.globals, string));
  table.addUnlessEmpty("step", scalar(study.step));
}

std::size_t readExperimentNumber(const Field& field) {
  constexpr double largest = 1e15;
  const double number = field.number();
  if (number < 1 || number > largest || number != std::floor(number)) {
    field.fail("expected the number of an experiment, from 1");
    return 1;
  }
  return static_cast<std::size_t>(number);
}

}  // namespace

StudyDefinition readStudy(const Field& field) {
  const Keys common{"kind", "description", "connection", "off", "common_random_numbers"};
  StudyDefinition study{.name = field.key(),
                        .description = field["description"].text(),
                        .connection = field["connection"].text(),
                        .off = transformed(field["off"].elements(), readExperimentNumber)};
  if (const Field shared = field["common_random_numbers"]) {
    study.commonRandomNumbers = shared.flag();
  }
  const std::string kind = field.required("kind").choice({"range", "set", "design", "sensitivity"});
  if (kind == "range") {
    study.body = readRange(field, common);
  } else if (kind == "set") {
    study.body = readSet(field, common);
  } else if (kind == "design") {
    study.body = readDesign(field, common);
  } else if (kind == "sensitivity") {
    field.allow(joined(common, {"globals", "step"}));
    study.body = SensitivityStudy{field["globals"].names(), field["step"].code()};
  } else if (!field.isTable()) {
    field.fail("expected a table, such as [studies.NAME]");
  }
  return study;
}

Node writeStudy(const StudyDefinition& study) {
  Node table = section();
  table.addUnlessEmpty("description", string(study.description));
  std::visit([&](const auto& body) { writeBody(table, body); }, study.body);
  table.addUnlessEmpty("connection", string(study.connection));
  table.addUnlessEmpty(
      "off", listOf(study.off, [](std::size_t number) { return scalar(std::to_string(number)); }));
  if (study.commonRandomNumbers) {
    table.add("common_random_numbers", scalar(*study.commonRandomNumbers ? "true" : "false"));
  }
  return table;
}

ConnectionDefinition readConnection(const Field& field) {
  field.allow({"description", "kind", "feeds", "damping", "tolerance", "max_iterations"});
  const auto readFeed = [](const Field& feed) {
    return Feed{feed.key(), readResultChoice(feed, {"value", "solver"}), feed["value"].code(),
                feed["solver"].text()};
  };
  return {.name = field.key(),
          .description = field["description"].text(),
          .fixedPoint = field.required("kind").choice({"sequence", "fixed_point"}) == "fixed_point",
          .feeds = transformed(field["feeds"].entries(), readFeed),
          .damping = field["damping"].code(),
          .tolerance = field["tolerance"].code(),
          .maxIterations = field["max_iterations"].code()};
}

Node writeConnection(const ConnectionDefinition& connection) {
  const auto writeFeed = [](const Feed& feed) {
    return writeResultChoice(feed.source, feed.value, feed.solver);
  };
  Node table = section();
  table.addUnlessEmpty("description", string(connection.description));
  table.add("kind", string(connection.fixedPoint ? "fixed_point" : "sequence"));
  table.addUnlessEmpty("feeds", inlineIfShort(byName({}, connection.feeds, writeFeed)));
  table.addUnlessEmpty("damping", scalar(connection.damping));
  table.addUnlessEmpty("tolerance", scalar(connection.tolerance));
  table.addUnlessEmpty("max_iterations", scalar(connection.maxIterations));
  return table;
}

}  // namespace sojourn::file_format
