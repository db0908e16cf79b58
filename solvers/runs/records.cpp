#include "solvers/runs/records.h"

#include <span>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "solvers/option_table.h"
#include "solvers/results/names.h"

namespace sojourn {
namespace {

using Json = nlohmann::ordered_json;

constexpr int runFormat = 1;

// The only one that did not sign what it wrote.
constexpr auto unsignedVersion = "1.0.0";

// Each `members` names what is stored of a type, for writing and reading alike. The keys are part
// of the format; one may be added, as a missing key reads as the default.
void members(NamedCode& v, auto& f) { f("name", v.name)("value", v.code); }
void members(SolvedReward& v, auto& f) { f("name", v.name)("as", v.reportedAs); }
void members(SourceRange& v, auto& f) { f("begin", v.begin)("end", v.end); }
void members(TextPosition& v, auto& f) { f("line", v.line)("column", v.column); }
void members(GlobalValue& v, auto& f) { f("name", v.name)("value", v.value); }
void members(OutlineEntry& v, auto& f) { f("path", v.path)("hash", v.hash)("text", v.text); }
void members(Round& v, auto& f) { f("values", v.values)("change", v.change); }
void members(Bracketed& v, auto& f) { f("value", v.value)("low", v.low)("high", v.high); }

void members(TextTable& v, auto& f) {
  f("title", v.title)("header", v.header)("rows", v.rows)("notes", v.notes);
}

void members(Timings& v, auto& f) {
  f("prepare", v.prepare)("generate", v.generate)("solve", v.solve);
}

void members(RunRequest& v, auto& f) {
  f("solver", v.solver)("study", v.study)("connection", v.connection);
  f("rewards", v.rewards)("set", v.setting)("options", v.options);
}

void members(RunHeader& v, auto& f) {
  f("started", v.started)("hash", v.hash)("request", v.request);
  f("varied", v.varied)("planned", v.planned)("name", v.name)("outline", v.outline);
}

void members(Diagnostic& v, auto& f) {
  f("severity", v.severity)("message", v.message)("path", v.path)("range", v.range);
  f("marking", v.marking)("position", v.filePosition)("slip", v.slip)("about", v.about);
}

void members(Result& v, auto& f) {
  f("reward", v.reward)("measure", v.measure)("time", v.time)("statistic", v.statistic);
  f("at", v.at)("value", v.value)("low", v.low)("high", v.high);
  f("converged", v.converged)("note", v.note);
}

void members(Experiment& v, auto& f) {
  f("number", v.number)("label", v.label)("globals", v.globals)("method", v.method);
  f("explanation", v.explanation)("states", v.states)("transitions", v.transitions);
  f("events", v.events)("replications", v.replications)("confidence", v.confidence);
  f("seconds", v.seconds)("results", v.results)("warnings", v.warnings)("errors", v.errors);
  f("rounds", v.rounds)("stopped", v.stopped)("tables", v.tables);
}

void members(Sensitivity& v, auto& f) {
  f("result", v.result)("global", v.global)("point", v.point)("derivative", v.derivative);
  f("elasticity", v.elasticity)("converged", v.converged)("note", v.note);
}

void members(FactorAxis& v, auto& f) {
  f("global", v.global)("low", v.low)("high", v.high)("log", v.logarithmic)("whole", v.whole);
}

void members(Effect& v, auto& f) {
  f("term", v.term)("factors", v.factors)("coefficient", v.coefficient);
  f("effect", v.effect)("aliases", v.aliases);
}

void members(VarianceRow& v, auto& f) {
  f("source", v.source)("sum_of_squares", v.sumOfSquares)("df", v.freedom)("f", v.f)("p", v.p);
}

void members(FittedPoint& v, auto& f) {
  f("experiment", v.experiment)("observed", v.observed)("fitted", v.fitted);
}

void members(ResponseSurface& v, auto& f) {
  f("result", v.result)("constant", v.constant)("effects", v.effects)("anova", v.variance);
  f("points", v.points)("r_squared", v.rSquared)("adjusted_r_squared", v.adjustedRSquared);
  f("predicted_r_squared", v.predictedRSquared)("residual_deviation", v.residualError);
  f("converged", v.converged)("note", v.note);
}

void members(BestSetting& v, auto& f) {
  f("globals", v.globals)("predicted", v.predicted)("solved", v.solved);
  f("confirmed", v.confirmed)("note", v.note);
}

void members(Analysis& v, auto& f) {
  f("sensitivities", v.sensitivities)("design", v.design)("confidence", v.confidence);
  f("factors", v.factors)("surfaces", v.surfaces)("best", v.best);
}

constexpr auto severityNames = std::to_array<std::string_view>({"error", "warning", "note"});

std::span<const std::string_view> spellingsLike(Severity) { return severityNames; }
std::span<const std::string_view> spellingsLike(Measure) { return measureNames; }
std::span<const std::string_view> spellingsLike(Statistic) { return statisticNames; }

template <typename T>
constexpr bool isVector = false;
template <typename T>
constexpr bool isVector<std::vector<T>> = true;

template <typename T>
constexpr bool isOptional = false;
template <typename T>
constexpr bool isOptional<std::optional<T>> = true;

using Number = decltype(GlobalValue::value);

struct Writer {
  Json object = Json::object();

  template <typename T>
  Writer& operator()(const char* key, T& value) {
    if constexpr (requires { value.empty(); } && !std::is_same_v<T, Analysis>) {
      if (value.empty()) {
        return *this;
      }
    }
    if (Json json = write(value); !json.is_null()) {
      object[key] = std::move(json);
    }
    return *this;
  }

  template <typename T>
  static Json write(T& value) {
    if constexpr (std::is_same_v<T, double>) {
      return std::isfinite(value) ? Json(value) : Json(fmt::format("{}", value));
    } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
      return value;
    } else if constexpr (std::is_enum_v<T>) {
      return spellingsLike(value)[static_cast<std::size_t>(value)];
    } else if constexpr (std::is_same_v<T, Number>) {
      return std::visit([](auto one) { return write(one); }, value);
    } else if constexpr (isOptional<T>) {
      return value ? write(*value) : Json();
    } else if constexpr (isVector<T>) {
      Json list = Json::array();
      for (auto& element : value) {
        list.push_back(write(element));
      }
      return list;
    } else if constexpr (std::is_same_v<T, SolveOptions>) {
      Json options{{"seed", std::to_string(value.seed)}};
      for (const NamedCode& option : optionsAsText(value)) {
        options[option.name] = option.code;
      }
      return options;
    } else {
      Writer inner;
      members(value, inner);
      return std::move(inner.object);
    }
  }
};

template <typename Choice>
Choice choiceNamed(const std::string& name) {
  const auto names = spellingsLike(Choice());
  if (const auto found = std::ranges::find(names, name); found != names.end()) {
    return static_cast<Choice>(found - names.begin());
  }
  throw FileError(fmt::format("'{}' is not known to this version", name));
}

struct Reader {
  const Json& object;

  template <typename T>
  Reader& operator()(const char* key, T& value) {
    if (const auto found = object.find(key); found != object.end()) {
      read(*found, value);
    }
    return *this;
  }

  template <typename T>
  static void read(const Json& json, T& value) {
    if constexpr (std::is_same_v<T, double>) {
      value = json.is_string() ? std::stod(json.get<std::string>()) : json.get<double>();
    } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
      value = json.get<T>();
    } else if constexpr (std::is_enum_v<T>) {
      value = choiceNamed<T>(json.get<std::string>());
    } else if constexpr (std::is_same_v<T, Number>) {
      value = json.is_number_integer() ? Number(std::int64_t{}) : Number(0.0);
      value = json.is_boolean() ? Number(false) : value;
      std::visit([&](auto& one) { read(json, one); }, value);
    } else if constexpr (isOptional<T>) {
      read(json, value.emplace());
    } else if constexpr (isVector<T>) {
      for (const Json& element : json.get_ref<const Json::array_t&>()) {
        read(element, value.emplace_back());
      }
    } else if constexpr (std::is_same_v<T, SolveOptions>) {
      for (const auto& option : json.get_ref<const Json::object_t&>()) {
        value = withOptions(value, {{option.first, option.second.template get<std::string>()}});
      }
    } else {
      if (!json.is_object()) {
        throw FileError("an object was expected");
      }
      Reader inner{json};
      members(value, inner);
    }
  }
};

template <typename T>
T readAs(const Json& json) {
  T value;
  Reader::read(json, value);
  return value;
}

// A surface is evaluated with these indexes.
Analysis checked(Analysis analysis) {
  for (const ResponseSurface& surface : analysis.surfaces) {
    for (const Effect& effect : surface.effects) {
      if (effect.factors.empty() || std::ranges::max(effect.factors) >= analysis.factors.size()) {
        throw FileError("an effect names no factor");
      }
    }
  }
  return analysis;
}

Versions writersOf(const Json& json) {
  Versions versions{json.value("version", unsignedVersion)};
  for (const std::string& version : json.value("resumed_by", Versions())) {
    addUnique(versions, version);
  }
  return versions;
}

Record recordOf(const Json& json) {
  if (json.contains("sojourn_run")) {
    if (json["sojourn_run"] != runFormat) {
      throw FileError(
          fmt::format("it has format {} and needs a newer Sojourn", json["sojourn_run"].dump()));
    }
    auto header = readAs<RunHeader>(json);
    header.versions = writersOf(json);
    return header;
  }
  if (json.contains("probe")) {
    return Probe{readAs<Experiment>(json["probe"])};
  }
  return json.contains("end") ? Record(checked(readAs<Analysis>(json["end"])))
                              : readAs<Experiment>(json.at("experiment"));
}

}  // namespace

std::string formatRecord(Record record, const std::string& version) {
  Writer writer;
  if (auto* header = std::get_if<RunHeader>(&record)) {
    writer.object["sojourn_run"] = runFormat;
    if (!header->versions.empty()) {
      Versions later(header->versions.begin() + 1, header->versions.end());
      writer("version", header->versions.front())("resumed_by", later);
    }
    members(*header, writer);
  } else if (auto* experiment = std::get_if<Experiment>(&record)) {
    writer("experiment", *experiment);
  } else if (auto* probe = std::get_if<Probe>(&record)) {
    writer("probe", probe->experiment);
  } else {
    writer("end", std::get<Analysis>(record));
  }
  if (!version.empty() && !std::holds_alternative<RunHeader>(record)) {
    writer.object["version"] = version;
  }
  return writer.object.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Record parseRecord(std::string_view line, Versions* writers) {
  constexpr int deepest = 16;
  try {
    const Json json = Json::parse(line, [](int depth, Json::parse_event_t, Json&) {
      return depth <= deepest ? true : throw FileError("it is nested too deep");
    });
    Record record = recordOf(json);
    for (const std::string& version : writers != nullptr ? writersOf(json) : Versions()) {
      addUnique(*writers, version);
    }
    return record;
  } catch (const FileError&) {
    throw;
  } catch (const ModelError& error) {
    throw FileError(error.what());
  } catch (const std::exception&) {
    throw FileError("it is damaged, or is not a run");
  }
}

}  // namespace sojourn
