#include "solvers/output/json.h"

#include <cmath>

#include <nlohmann/json.hpp>

#include "solvers/results/names.h"
#include "solvers/study/analysis.h"

namespace sojourn {
namespace {

using Json = nlohmann::ordered_json;

template <typename Number>
Json orNull(const std::optional<Number>& number) {
  return number ? Json(*number) : Json();
}

Json questionOf(const Result& result) {
  Json json;
  json["reward"] = result.reward;
  json["measure"] = nameOf(result.measure);
  json["time"] = result.time;
  json["statistic"] = nameOf(result.statistic);
  json["at"] = result.at;
  return json;
}

Json toJson(const Result& result) {
  Json json = questionOf(result);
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

Json toJson(const std::vector<GlobalValue>& globals) {
  Json json = Json::object();
  for (const GlobalValue& global : globals) {
    std::visit([&](auto value) { json[global.name] = value; }, global.value);
  }
  return json;
}

Json toJson(const Experiment& experiment) {
  Json json;
  if (experiment.number > 0) {
    json["number"] = experiment.number;
    json["label"] = experiment.label;
  }
  json["globals"] = toJson(experiment.globals);
  json["method"] = experiment.method;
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
  for (const Diagnostic& error : experiment.errors) {
    json["errors"].push_back(describe(error));
  }
  for (const Round& round : experiment.rounds) {
    json["rounds"].push_back({{"globals", toJson(round.values)}, {"change", round.change}});
  }
  for (const TextTable& table : experiment.tables) {
    json["tables"].push_back({{"title", table.title},
                              {"header", table.header},
                              {"rows", table.rows},
                              {"notes", table.notes}});
  }
  json["results"] = Json::array();
  for (const Result& result : experiment.results) {
    json["results"].push_back(toJson(result));
  }
  return json;
}

Json toJson(const Bracketed& number) {
  return {{"value", number.value}, {"low", number.low}, {"high", number.high}};
}

Json toJson(const Sensitivity& sensitivity) {
  Json json = questionOf(sensitivity.result);
  json["global"] = sensitivity.global;
  json["derivative"] = toJson(sensitivity.derivative);
  json["elasticity"] = toJson(sensitivity.elasticity);
  json["converged"] = sensitivity.converged;
  json["note"] = sensitivity.note;
  return json;
}

Json toJson(const ResponseSurface& surface) {
  Json json = questionOf(surface.result);
  json["constant"] = surface.constant;
  json["effects"] = Json::array();
  for (const Effect& effect : surface.effects) {
    json["effects"].push_back({{"term", effect.term},
                               {"effect", toJson(effect.effect)},
                               {"coefficient", effect.coefficient},
                               {"aliases", effect.aliases}});
  }
  json["anova"] = Json::array();
  for (const VarianceRow& row : surface.variance) {
    json["anova"].push_back({{"source", row.source},
                             {"sum_of_squares", row.sumOfSquares},
                             {"df", row.freedom},
                             {"f", row.f},
                             {"p", row.p}});
  }
  json["r_squared"] = surface.rSquared;
  json["adjusted_r_squared"] = surface.adjustedRSquared;
  json["predicted_r_squared"] = surface.predictedRSquared;
  json["residual_deviation"] = surface.residualError;
  json["converged"] = surface.converged;
  json["note"] = surface.note;
  return json;
}

Json designOf(const Analysis& analysis) {
  Json json;
  json["name"] = analysis.design;
  json["confidence"] = analysis.confidence;
  for (const FactorAxis& axis : analysis.factors) {
    json["factors"].push_back({{"global", axis.global},
                               {"low", axis.low},
                               {"high", axis.high},
                               {"scale", axis.logarithmic ? "log" : "linear"}});
  }
  for (const ResponseSurface& surface : analysis.surfaces) {
    json["surfaces"].push_back(toJson(surface));
  }
  if (const auto& best = analysis.best) {
    json["best"] = {{"globals", toJson(best->globals)},
                    {"predicted", toJson(best->predicted)},
                    {"solved", toJson(best->solved)},
                    {"confirmed", best->confirmed},
                    {"note", best->note}};
  }
  return json;
}

}  // namespace

std::string formatRunJson(const RunResults& results) {
  Json json;
  json["experiments"] = Json::array();
  for (const Experiment& experiment : results.experiments) {
    json["experiments"].push_back(toJson(experiment));
  }
  json["planned"] = results.planned;
  json["stopped"] = results.stopped;
  json["version"] = describeVersions(results.versions);
  for (const Sensitivity& sensitivity : results.analysis.sensitivities) {
    json["sensitivities"].push_back(toJson(sensitivity));
  }
  if (!results.analysis.surfaces.empty()) {
    json["design"] = designOf(results.analysis);
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace sojourn
