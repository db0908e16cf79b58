#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/markov/job.h"
#include "solvers/markov/transient/accumulation.h"
#include "solvers/markov/transient/first_time_distribution.h"
#include "solvers/markov/transient/obstacle.h"
#include "solvers/markov/transient/rate_statistics.h"

namespace sojourn::markov {

std::string answerTransient(const Job& job, std::vector<Answer>& answers) {
  using namespace transient;
  if (const std::optional<std::string> obstacle = transientObstacle(job.model)) {
    throw ModelError(*obstacle + "; use simulation", {"rewards"});
  }
  MethodLog log;
  answerRateStatistics(job, answers, log);
  answerAccumulations(job, answers, log);
  for (Answer& answer : answers) {
    if (answer.question.measure == Measure::FirstTime) {
      answerFirstTimeDistribution(job, answer, log);
    }
  }
  return log.methods.empty() ? "the start distribution"
                             : fmt::format("{}", fmt::join(log.methods, ", "));
}

}  // namespace sojourn::markov
