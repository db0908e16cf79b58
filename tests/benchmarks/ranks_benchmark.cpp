// What an order to another rank weighs, and what it costs rank 0. The ranks are threads here, so
// MPI's own share is left out.
#include <ctime>

#include <fmt/format.h>

#include "core/project_file/project_file.h"
#include "solvers/runner/runner.h"
#include "solvers/simulation/jobs/options.h"
#include "tests/support/paths.h"
#include "tests/support/thread_ranks.h"

namespace sojourn {
namespace {

void measure(std::string_view work, const Project& project, const RunRequest& request) {
  test::ThreadRanks ranks({1, 1});
  const auto othersTime = [&] {
    return test::secondsOn(CLOCK_PROCESS_CPUTIME_ID) - test::secondsOn(CLOCK_THREAD_CPUTIME_ID);
  };
  const RunPlan plan = planRun(project, request);
  const double before = othersTime();
  if (!solveRun(plan, {}, {}, RunMeans{.pool = ranks.pool()}).experiments.at(0).errors.empty()) {
    throw std::runtime_error("the model failed");
  }
  const double orders = ranks.sent(Tag::Done);
  const double taking = ranks.secondsTakingMessages();
  const double working = othersTime() - before - taking;
  fmt::print(
      "{:<34} plan {:>5} B, order {:>6.0f} B, reply {:>6.0f} B; {:5.1f} ms of work cost rank 0 "
      "{:4.0f} µs: 1 in {:.0f}\n",
      work, ranks.bytesSent(Tag::Plan),
      (ranks.bytesSent(Tag::Job) + ranks.bytesSent(Tag::Experiment)) / orders,
      ranks.bytesSent(Tag::Done) / orders, 1e3 * working / orders, 1e6 * taking / orders,
      working / taking);
}

void measureAll() {
  const SolveOptions simulation{
      .method = "simulation", .precision = 1e-9, .own = {option::maxEvents(60'000'000)}};
  Project kanban = loadProject(test::sourcePath("resources/examples/kanban.sojourn")).project;
  const Setting five{{"cards", "5"}};
  measure("Replications, 31 results", kanban,
          {.rewards = {{"parts_in_factory"}}, .setting = five, .options = simulation});
  measure("Steady state", kanban,
          {.rewards = {{"throughput"}}, .setting = five, .options = simulation});
  const std::string more = R"toml(
    [rewards.late]
    rate = "Free1"
    instant = [1000]
    [studies.many]
    kind = "range"
    values = { cards = { from = 1, to = 100, step = 1 } }
  )toml";
  kanban = parseProject(formatProject(kanban) + more).project;
  measure("Replications, 1 result", kanban,
          {.rewards = {{"late"}}, .setting = five, .options = simulation});
  measure("Experiments, 31 results", kanban,
          {.study = "many",
           .rewards = {{"parts_in_factory"}},
           .options = {
               .method = "simulation", .precision = 1e-9, .own = {option::maxEvents(500'000)}}});
}

}  // namespace
}  // namespace sojourn

int main() { sojourn::measureAll(); }
