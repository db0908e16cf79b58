#include "solvers/results/json.h"

#include <cmath>

#include <nlohmann/json.hpp>

#include "solvers/results/names.h"

namespace sojourn {
namespace {

using Json = nlohmann::ordered_json;

template <typename Number>
Json orNull(const std::optional<Number>& number) {
  return number ? Json(*number) : Json();
}

Json toJson(const Result& result) {
  Json json;
  json["reward"] = result.reward;
  json["measure"] = nameOf(result.measure);
  json["time"] = result.time;
  json["statistic"] = nameOf(result.statistic);
  json["at"] = result.at;
  json["value"] = result.value;
  if (std::isinf(result.value)) {
    json["infinite"] = true;
  }
  json["low"] = result.low;
  json["high"] = result.high;
  json["converged"] = result.converged;
  if (!result.note.empty()) {
    json["note"] = result.note;
  }
  return json;
}

Json toJson(const Experiment& experiment) {
  Json json;
  json["globals"] = Json::object();
  for (const GlobalValue& global : experiment.globals) {
    std::visit([&](auto value) { json["globals"][global.name] = value; }, global.value);
  }
  json["method"] = nameOf(experiment.method);
  json["explanation"] = experiment.explanation;
  json["states"] = orNull(experiment.states);
  json["transitions"] = orNull(experiment.transitions);
  json["events"] = orNull(experiment.events);
  json["replications"] = orNull(experiment.replications);
  json["confidence"] = orNull(experiment.confidence);
  json["stopped"] = experiment.stopped;
  json["seconds"]["prepare"] = experiment.seconds.prepare;
  json["seconds"]["generate"] = experiment.seconds.generate;
  json["seconds"]["solve"] = experiment.seconds.solve;
  json["warnings"] = Json::array();
  for (const Diagnostic& warning : experiment.warnings) {
    json["warnings"].push_back(describe(warning));
  }
  json["results"] = Json::array();
  for (const Result& result : experiment.results) {
    json["results"].push_back(toJson(result));
  }
  return json;
}

}  // namespace

std::string formatJson(const std::vector<Experiment>& experiments) {
  Json json;
  json["experiments"] = Json::array();
  for (const Experiment& experiment : experiments) {
    json["experiments"].push_back(toJson(experiment));
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace sojourn
