#include "tests/solvers/study/studies.h"

#include "solvers/study/constants.h"
#include "tests/support/models.h"

namespace sojourn::test {

std::string queueWith(const std::string& more) {
  return R"toml(
globals = { arrival = 0.8, service = 1.0, K = 4, on = true }
[models.queue]
kind = "san"
places = { Room = "K", Jobs = 0 }
activities.arrive = { delay = "exponential(arrival)", inputs.Room = 1, outputs.Jobs = 1 }
activities.serve = { delay = "exponential(service)", inputs.Jobs = 1, outputs.Room = 1 }
[rewards]
full = { rate = "Room == 0", steady_state = true }
length = { rate = "Jobs", instant = [1, 2] }
)toml" + more;
}

double fullProbability(double load, int room) {
  double sum = 0;
  for (int jobs = 0; jobs <= room; ++jobs) {
    sum += std::pow(load, jobs);
  }
  return std::pow(load, room) / sum;
}

std::string formulaWith(const std::string& expression, const std::string& more) {
  return R"toml(
globals = { a = 1.0, b = 2.0, c = 3.0, n = 2 }
[models.still]
kind = "san"
places = { P = 1 }
[rewards.y]
steady_state = true
rate = ")toml" +
         expression + "\"\n" + more;
}

RunResults runStudy(const std::string& text, const SolveOptions& options) {
  return solveRun(planRun(projectOf(text), {.study = "s", .options = options}));
}

std::string refusalOf(const std::string& text) {
  const Diagnostics problems = checkRuns(projectOf(text));
  return hasErrors(problems) ? ModelError(problems).what() : "no error";
}

double globalOf(const Experiment& experiment, const std::string& name) {
  return realValue(*findNamed(experiment.globals, name));
}

}  // namespace sojourn::test
