#include "solvers/statespace/chain_formats.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "solvers/results/version.h"

namespace sojourn {
namespace {

std::string dotString(std::string_view text) {
  std::string escaped = "\"";
  for (const char c : text) {
    escaped += c == '"' || c == '\\' ? "\\" : "";
    escaped += c == '\n' ? std::string("\\n") : std::string(1, c);
  }
  return escaped + '"';
}

std::vector<std::string> stepNames(const Witness& path) {
  std::vector<std::string> names(path.steps.size());
  std::ranges::transform(path.steps, names.begin(), &Witness::Step::name);
  return names;
}

std::string describePath(const std::optional<Witness>& path) {
  if (!path) {
    return "the path to it is too long to list";
  }
  return path->steps.empty() ? "the model starts in it"
                             : fmt::format("reached by {}", fmt::join(stepNames(*path), ", "));
}

}  // namespace

std::string formatMatrixMarket(const Chain& chain) {
  const std::vector<double> exits = chain.rates.rowSums();
  std::string text = "%%MatrixMarket matrix coordinate real general\n";
  const auto out = std::back_inserter(text);
  for (const Start& start : chain.starts) {
    fmt::format_to(out, "% start {} {}\n", start.state + 1, start.probability);
  }
  fmt::format_to(out, "{0} {0} {1}\n", chain.size(),
                 chain.rates.entries() + chain.size() - std::ranges::count(exits, 0.0));
  for (std::size_t from = 0; from < chain.size(); ++from) {
    if (exits[from] != 0) {
      fmt::format_to(out, "{0} {0} {1}\n", from + 1, -exits[from]);
    }
    chain.rates.forEachInRow(from, [&](StateId to, double rate) {
      fmt::format_to(out, "{} {} {}\n", from + 1, to + 1, rate);
    });
  }
  return text;
}

std::string formatGraphviz(StateSpace& space) {
  constexpr std::size_t mostStates = 100'000;
  if (space.chain.size() > mostStates) {
    throw ModelError(fmt::format("the chain has {} states, and a graph may have {}; write a Matrix "
                                 "Market file instead",
                                 space.chain.size(), mostStates),
                     {});
  }
  const ChainPicture picture = pictureOf(space);
  std::string text = "digraph chain {\n  node [shape=box, style=rounded];\n";
  for (std::size_t i = 0; i < picture.states.size(); ++i) {
    const ChainPicture::State& state = picture.states[i];
    text += fmt::format("  {} [label={}{}{}];\n", i + 1, dotString(state.marking),
                        state.startProbability > 0 ? ", peripheries=2" : "",
                        state.deadlock ? ", color=red" : "");
  }
  for (const ChainPicture::Transition& each : picture.transitions) {
    text += fmt::format("  {} -> {} [label={}];\n", each.from + 1, each.to + 1,
                        dotString(fmt::format("{}\n{:.6g}", each.actions, each.rate)));
  }
  return text + "}\n";
}

std::string formatSurvey(const Survey& survey) {
  std::string text =
      fmt::format("States       {}{}\nTransitions  {}\nDeadlocks    {}\n", survey.states,
                  survey.lumped ? " (lumped)" : "", survey.transitions, survey.deadlockCount);
  for (const Deadlock& deadlock : survey.deadlocks) {
    text += fmt::format("  {}\n    {}\n", deadlock.marking, describePath(deadlock.path));
  }
  if (survey.deadlockCount > survey.deadlocks.size()) {
    text += fmt::format("  and {} more\n", survey.deadlockCount - survey.deadlocks.size());
  }
  text += survey.neverComplete.empty()
              ? "Every activity can complete.\n"
              : fmt::format("Never complete: {}\n", fmt::join(survey.neverComplete, ", "));
  std::size_t width = std::string_view("place").size();
  for (const PlaceBounds& place : survey.bounds) {
    width = std::max(width, place.name.size());
  }
  text += fmt::format("\n{:<{}}  {:>8}  {:>8}\n", "place", width, "least", "greatest");
  for (const PlaceBounds& place : survey.bounds) {
    text += fmt::format("{:<{}}  {:>8}  {:>8}\n", place.name, width, place.lowest, place.highest);
  }
  return text;
}

std::string formatSurveyJson(const Survey& survey) {
  using Json = nlohmann::ordered_json;
  Json deadlocks = Json::array();
  for (const Deadlock& deadlock : survey.deadlocks) {
    deadlocks.push_back({{"marking", deadlock.marking},
                         {"path", deadlock.path ? Json(stepNames(*deadlock.path)) : Json()}});
  }
  Json bounds = Json::object();
  for (const PlaceBounds& place : survey.bounds) {
    bounds[place.name] = {place.lowest, place.highest};
  }
  const Json whole = {{"states", survey.states},
                      {"transitions", survey.transitions},
                      {"lumped", survey.lumped},
                      {"deadlocks", survey.deadlockCount},
                      {"nearest_deadlocks", deadlocks},
                      {"never_complete", survey.neverComplete},
                      {"bounds", bounds},
                      {"version", programVersion()}};
  return whole.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace sojourn
