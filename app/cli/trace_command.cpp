#include <memory>
#include <optional>
#include <tuple>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/command.h"
#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/lowering/lower.h"
#include "core/model/frozen_rates.h"
#include "solvers/common/options.h"
#include "solvers/common/solver_option.h"
#include "solvers/simulation/stepper.h"
#include "solvers/study/request.h"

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
  bool frozenRates = false;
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

std::string describeClock(const Stepper::ActionState& action) {
  std::vector<std::string> parts;
  if (!action.passedOverBy.empty()) {
    parts.push_back(fmt::format("not chosen by {}", action.passedOverBy));
  } else if (action.clock && action.clock->start) {
    parts.push_back(action.clock->delay);
    parts.push_back(action.due ? fmt::format("due at {:.9g}", *action.due) : "never due");
  } else {
    parts.emplace_back("stopped");
  }
  if (action.clock) {
    parts.push_back(fmt::format("effort {:.6g}", action.clock->workerEffort));
    if (action.clock->minimumEffort > action.clock->workerEffort) {
      parts.push_back(fmt::format("needs over {:.6g}", action.clock->minimumEffort));
    }
  }
  return fmt::format("  {}: {}", fullName(action), fmt::join(parts, ", "));
}

// What must differ for a clock to be worth a line. Its effort grows all the time.
auto settingOf(const Stepper::ActionState& action) {
  return std::tuple(action.due, action.clock ? action.clock->start : std::nullopt,
                    action.passedOverBy);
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
  std::vector<Stepper::ActionState> before(stepper.actions().size());
  const auto printClocks = [&](std::optional<std::size_t> completed) {
    std::vector<Stepper::ActionState> after = stepper.actions();
    for (std::size_t i = 0; i < after.size(); ++i) {
      if (settingOf(after[i]) != settingOf(completed == i ? Stepper::ActionState{} : before[i])) {
        print("", "", "", describeClock(after[i]));
      }
    }
    before = std::move(after);
  };
  print("event", "time", "action", "marking");
  print(0, "0", "(start)", describeMarking(stepper, false));
  printClocks({});
  const std::uint64_t most =
      request.events.value_or(request.until ? usualEventsUntilATime : usualEvents);
  for (std::uint64_t done = 0; done < most; ++done) {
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
    printClocks(event->action);
  }
  return fmt::format("Stopped after event {}; --events sets how many.", most);
}

ExitStatus trace(TraceRequest& request) {
  const ProjectInput& input = request.input;
  const auto model = lowerModel(input.project(), input.chooseModel(request.model), input.setting());
  Stepper stepper(request.frozenRates ? withFrozenRates(*model) : model, request.seed);
  writeOutput(printEvents(stepper, request) + "\n");
  return ExitStatus::Done;
}

}  // namespace

Command traceCommand() {
  const auto request = std::make_shared<TraceRequest>();
  std::vector<Option> options = request->input.options();
  options.insert(
      options.end(),
      {{"--model", "NAME", "The model to run (default: the top model)", storeIn(request->model)},
       {"--events", "N", "Stop after N events (default 100, or 1e6 with --until)",
        [request](const std::string& text) { request->events = parseCount(text, 0); }},
       {"--until", "TIME", "Stop at this time",
        [request](const std::string& text) { request->until = parseTime(text); }},
       {"--seed", "N", fmt::format("Seed of the random numbers (default {})", request->seed),
        [request](const std::string& text) { request->seed = parseCount(text, 0); }},
       {"--frozen-rates", "", "Keep each exponential rate as it was when its activity started",
        setTo(request->frozenRates, true)}});
  return {"trace", "Print one simulated run, event by event", std::move(options),
          [request] { return request->input.use([&] { return trace(*request); }); }};
}

}  // namespace sojourn::cli
