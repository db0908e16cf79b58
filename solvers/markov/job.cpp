#include "solvers/markov/job.h"

#include <cmath>

namespace sojourn::markov {

void settle(Result& result, double value, double error, double precision) {
  result.value = value;
  result.low = value - error;
  result.high = value + error;
  result.converged = error <= precision * std::abs(value);
}

}  // namespace sojourn::markov
