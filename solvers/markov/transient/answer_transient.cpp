#include "solvers/markov/job.h"
#include "solvers/markov/transient/obstacle.h"
#include "solvers/markov/transient/rate_statistics.h"

namespace sojourn::markov {

std::string answerTransient(const Job& job, std::vector<Answer>& answers) {
  if (const std::optional<std::string> obstacle = transientObstacle(job.model)) {
    throw ModelError(*obstacle + "; use simulation", {"rewards"});
  }
  MethodLog log;
  answerRateStatistics(job, answers, log);
  return log.text();
}

}  // namespace sojourn::markov
