#include <memory>
#include <optional>

#include <fmt/format.h>

#include "app/cli/option_values.h"
#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/formalisms/lower.h"
#include "solvers/options.h"
#include "solvers/simulation/stepper.h"

namespace sojourn::cli {
namespace {

constexpr std::uint64_t usualEvents = 100;
constexpr std::uint64_t usualEventsUntilATime = 1'000'000;

struct TraceRequest {
  ProjectInput input;
  std::optional<std::string> model;
  std::optional<std::uint64_t> events;
  std::optional<double> until;
  std::uint64_t seed = SolveOptions().seed;
};

template <typename Item>
std::string fullName(const Item& item) {
  return item.instance.empty() ? item.name : item.instance + "." + item.name;
}

std::string describeMarking(const Stepper& stepper, bool changesOnly) {
  std::vector<std::string> values;
  for (const Stepper::VariableState& variable : stepper.marking()) {
    if (variable.changed || !changesOnly) {
      values.push_back(fullName(variable) + " = " + variable.value);
    }
  }
  return values.empty() ? "(no change)" : fmt::format("{}", fmt::join(values, ", "));
}

// Prints the events, and gives the reason why they ended.
std::string printEvents(Stepper& stepper, const TraceRequest& request) {
  std::size_t width = std::string_view("(start)").size();
  for (const Stepper::ActionState& action : stepper.actions()) {
    width = std::max(width, fullName(action).size() + std::string_view(".1").size());
  }
  const auto print = [&](auto number, const std::string& time, const std::string& action,
                         const std::string& marking) {
    return writeOutput(printable(
        fmt::format("{:>6}  {:<14}  {:<{}}  {}\n", number, time, action, width, marking)));
  };
  print("event", "time", "action", "marking");
  print(0, "0", "(start)", describeMarking(stepper, false));
  const std::uint64_t most =
      request.events.value_or(request.until ? usualEventsUntilATime : usualEvents);
  for (std::uint64_t done = 0; done < most; ++done) {
    const std::vector<Stepper::ActionState> before = stepper.actions();
    const std::optional<Stepper::Event> event = stepper.step();
    if (!event) {
      return "No further event can happen.";
    }
    if (request.until && event->time > *request.until) {
      return fmt::format("Reached time {}.", *request.until);
    }
    const Stepper::ActionState& action = before[event->action];
    const std::string chosen =
        action.caseProbabilities.size() > 1 ? fmt::format(".{}", event->chosenCase + 1) : "";
    if (!print(done + 1, fmt::format("{:.9g}", event->time), fullName(action) + chosen,
               describeMarking(stepper, true))) {
      break;
    }
  }
  return fmt::format("Stopped after event {}; --events sets how many.", most);
}

ExitStatus trace(TraceRequest& request) {
  const ProjectInput& input = request.input;
  Stepper stepper(lowerModel(input.project(), input.chooseModel(request.model), input.setting()), request.seed);
  writeOutput(printEvents(stepper, request) + "\n");
  return ExitStatus::Done;
}

}  // namespace

Command traceCommand() {
  const auto request = std::make_shared<TraceRequest>();
  std::vector<Option> options = request->input.options();
  options.insert(options.end(),
                 {{"--model", "NAME", "The model to run (default: the top model)",
                   [request](const std::string& name) { request->model = name; }},
                  {"--events", "N", "Stop after N events (default 100, or 1e6 with --until)",
                   [request](const std::string& text) { request->events = parseCount(text, 0); }},
                  {"--until", "TIME", "Stop at this time",
                   [request](const std::string& text) { request->until = parseTime(text); }},
                  seedOption(request->seed)});
  return {"trace", "Print one simulated run, event by event", std::move(options),
          [request] { return request->input.use([&] { return trace(*request); }); }};
}

}  // namespace sojourn::cli
