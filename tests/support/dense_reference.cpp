#include "tests/support/dense_reference.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sojourn::test {
namespace {

using Vector = DenseReference::Vector;
using Matrix = DenseReference::Matrix;
using Marking = RandomNet::Marking;

Vector plus(Vector left, const Vector& right, double factor = 1) {
  for (std::size_t index = 0; index < left.size(); ++index) {
    left[index] += factor * right[index];
  }
  return left;
}

double dot(const Vector& left, const Vector& right) {
  return std::inner_product(left.begin(), left.end(), right.begin(), 0.0);
}

double sum(const Vector& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

Vector times(const Vector& row, const Matrix& matrix) {
  Vector product(row.size());
  for (std::size_t from = 0; from < row.size(); ++from) {
    if (row[from] != 0) {
      product = plus(std::move(product), matrix[from], row[from]);
    }
  }
  return product;
}

Matrix times(Matrix left, const Matrix& right) {
  for (Vector& row : left) {
    row = times(row, right);
  }
  return left;
}

Matrix zeros(std::size_t size) { return Matrix(size, Vector(size)); }

// I + P + P² + …, to 2^24 terms.
Matrix visits(Matrix power) {
  Matrix total = zeros(power.size());
  for (std::size_t state = 0; state < power.size(); ++state) {
    total[state][state] = 1;
  }
  for (int doubling = 0; doubling < 24; ++doubling) {
    const Matrix more = times(total, power);
    for (std::size_t state = 0; state < power.size(); ++state) {
      total[state] = plus(total[state], more[state]);
    }
    power = times(power, power);
  }
  return total;
}

// No random net's rates add up to this.
constexpr double clockRate = 64;

Matrix stepMatrix(Matrix generator) {
  for (std::size_t state = 0; state < generator.size(); ++state) {
    generator[state] = plus(Vector(generator.size()), generator[state], 1 / clockRate);
    generator[state][state] += 1;
  }
  return generator;
}

Matrix limitOf(const Matrix& generator, int doublings = 36) {
  Matrix power = stepMatrix(generator);
  for (int doubling = 0; doubling < doublings; ++doubling) {
    power = times(power, power);
    for (Vector& row : power) {
      row = plus(Vector(row.size()), row, 1 / sum(row));
    }
  }
  return power;
}

// Taylor's series, in short steps.
Vector evolved(Vector row, const Matrix& generator, double time) {
  constexpr int steps = 20;
  for (int step = 0; step < steps; ++step) {
    Vector term = row;
    for (int order = 1; dot(term, term) > 1e-36; ++order) {
      term = plus(Vector(row.size()), times(term, generator), time / steps / order);
      row = plus(std::move(row), term);
    }
  }
  return row;
}

bool isEnabled(const RandomNet::Activity& activity, const Marking& marking) {
  const auto isFull = [&](const RandomNet::Case& outcome) {
    return outcome.output && marking[*outcome.output] >= RandomNet::mostTokens;
  };
  return (!activity.input || marking[*activity.input] >= activity.multiplicity) &&
         (!activity.gate || marking[activity.gate->left] != marking[activity.gate->right]) &&
         std::ranges::none_of(activity.cases, isFull);
}

Marking completed(const RandomNet::Activity& activity, const RandomNet::Case& outcome,
                  Marking marking) {
  if (activity.gate) {
    activity.gate->function(marking);
  }
  if (activity.input) {
    marking[*activity.input] -= activity.multiplicity;
  }
  if (outcome.gate) {
    (*outcome.gate)(marking);
  }
  if (outcome.output) {
    ++marking[*outcome.output];
  }
  return marking;
}

// Every reachable marking, and each completion's rate or probability times its impulse's powers.
struct Graph {
  explicit Graph(const RandomNet& net) : markings{net.initial} {
    steps.fill(zeros(static_cast<std::size_t>(std::pow(RandomNet::mostTokens + 1, net.places))));
    for (std::size_t from = 0; from < markings.size(); ++from) {
      expand(net, from);
    }
    for (Matrix& matrix : steps) {
      matrix.resize(markings.size());
      for (Vector& row : matrix) {
        row.resize(markings.size());
      }
    }
  }

  void expand(const RandomNet& net, std::size_t from) {
    const Marking marking = markings[from];
    const auto rankOf = [&](const RandomNet::Activity& activity) {
      return !isEnabled(activity, marking) ? -1 : activity.rate ? 0 : activity.rank;
    };
    int top = 0;
    for (const RandomNet::Activity& activity : net.activities) {
      top = std::max(top, rankOf(activity));
    }
    double weights = 0;
    for (const RandomNet::Activity& activity : net.activities) {
      weights += rankOf(activity) == top ? activity.weight(marking) : 0;
    }
    vanishing.push_back(top > 0);
    for (const RandomNet::Activity& activity : net.activities) {
      if (rankOf(activity) != top) {
        continue;
      }
      const double pace = top > 0 ? activity.weight(marking) / weights : (*activity.rate)(marking);
      for (const RandomNet::Case& outcome : activity.cases) {
        const Marking next = completed(activity, outcome, marking);
        const std::size_t to = std::ranges::find(markings, next) - markings.begin();
        if (to == markings.size()) {
          markings.push_back(next);
        }
        for (int order = 0; order < 3; ++order) {
          steps[order][from][to] +=
              pace * outcome.probability(marking) * std::pow(outcome.impulse(marking), order);
        }
      }
    }
  }

  std::vector<Marking> markings;
  std::vector<bool> vanishing;
  std::array<Matrix, 3> steps;
};

// Carries a row's three moments through any number of `steps`, whose visits are given.
std::array<Vector, 3> through(const std::array<Vector, 3>& row, const std::array<Matrix, 3>& steps,
                              const Matrix& visited) {
  const Vector zeroth = times(row[0], visited);
  const Vector first = times(plus(row[1], times(zeroth, steps[1])), visited);
  return {zeroth, first,
          times(plus(plus(row[2], times(zeroth, steps[2])), times(first, steps[1]), 2), visited)};
}

double never(const Marking&) { return 0; }

}  // namespace

DenseReference::DenseReference(const RandomNet& net) : rate_(net.rewardRate) {
  const Graph graph(net);
  const std::size_t size = graph.markings.size();
  std::array<Matrix, 3> instant = graph.steps;
  std::vector<std::size_t> kept;
  for (std::size_t state = 0; state < size; ++state) {
    if (!graph.vanishing[state]) {
      kept.push_back(state);
      stable_.push_back(graph.markings[state]);
      instant[0][state] = instant[1][state] = instant[2][state] = Vector(size);
    }
  }
  const Matrix visited = visits(instant[0]);
  for (std::size_t state = 0; state < size; ++state) {
    trapped_ |= visited[state][state] > 1e4;
    loops_ |= visited[state][state] > 1;
  }
  const auto settled = [&](const std::array<Vector, 3>& row) {
    std::array<Vector, 3> result;
    const std::array<Vector, 3> everywhere = through(row, instant, visited);
    for (int order = 0; order < 3; ++order) {
      for (const std::size_t state : kept) {
        result[order].push_back(everywhere[order][state]);
      }
    }
    return result;
  };
  Vector first(size);
  first[0] = 1;
  start_ = settled({first, Vector(size), Vector(size)});
  for (const std::size_t state : kept) {
    const auto row = settled({graph.steps[0][state], graph.steps[1][state], graph.steps[2][state]});
    for (int order = 0; order < 3; ++order) {
      moves_[order].push_back(row[order]);
    }
  }
}

Vector DenseReference::valuesOf(const Function& value) const {
  Vector values(states());
  std::ranges::transform(stable_, values.begin(), value);
  return values;
}

Matrix DenseReference::generator(const Function& stopped) const {
  Matrix matrix = zeros(states());
  for (std::size_t state = 0; state < states(); ++state) {
    if (stopped(stable_[state]) == 0) {
      matrix[state] = moves_[0][state];
      matrix[state][state] -= sum(moves_[0][state]);
    }
  }
  return matrix;
}

bool DenseReference::soonForgetsItsStart() const {
  const Matrix limit = limitOf(generator(never), 14);
  return std::ranges::all_of(limit, [&](const Vector& row) {
    const Vector difference = plus(row, limit[0], -1);
    return dot(difference, difference) < 1e-12;
  });
}

double DenseReference::atInstant(const Function& value, double time) const {
  return dot(evolved(start_[0], generator(never), time), valuesOf(value));
}

double DenseReference::inLongRun(const Function& value) const {
  return dot(times(start_[0], limitOf(generator(never))), valuesOf(value));
}

double DenseReference::earnedPerUnitTime() const {
  return inLongRun(rate_) + sum(times(times(start_[0], limitOf(generator(never))), moves_[1]));
}

// Van Loan's block matrix carries the moments along with the distribution.
DenseReference::Moments DenseReference::earnedDuring(double from, double to) const {
  const std::size_t size = states();
  const Matrix chain = generator(never);
  Matrix blocks = zeros(2 * size + 1);
  Vector row = evolved(start_[0], chain, from);
  row.resize(2 * size + 1);
  for (std::size_t state = 0; state < size; ++state) {
    Vector earning = moves_[1][state];
    earning[state] += rate_(stable_[state]);
    for (std::size_t next = 0; next < size; ++next) {
      blocks[state][next] = blocks[size + state][size + next] = chain[state][next];
      blocks[state][size + next] = earning[next];
    }
    blocks[state].back() = sum(moves_[2][state]);
    blocks[size + state].back() = 2 * sum(earning);
    row[size + state] = from == 0 ? start_[1][state] : 0;
  }
  row.back() = from == 0 ? sum(start_[2]) : 0;
  row = evolved(row, blocks, to - from);
  const double mean = std::accumulate(&row[size], &row[2 * size], 0.0);
  return {mean, row.back() - mean * mean};
}

double DenseReference::arrivedBy(const Function& goal, const Function& barred, double time) const {
  const Matrix chain = generator([&](const Marking& at) { return goal(at) + barred(at); });
  return dot(evolved(start_[0], chain, time), valuesOf(goal));
}

double DenseReference::everArrives(const Function& goal, const Function& barred) const {
  const Matrix chain = generator([&](const Marking& at) { return goal(at) + barred(at); });
  return dot(times(start_[0], limitOf(chain)), valuesOf(goal));
}

// From jump to jump, where a stay of exponential length is one more impulse.
DenseReference::Moments DenseReference::untilArrival(const Function& goal, bool earning) const {
  std::array<Matrix, 3> jumps{zeros(states()), zeros(states()), zeros(states())};
  const double paid = earning ? 1 : 0;
  for (std::size_t state = 0; state < states(); ++state) {
    const double leaving = sum(moves_[0][state]);
    if (goal(stable_[state]) != 0 || leaving == 0) {
      continue;
    }
    const double stay = (earning ? rate_(stable_[state]) : 1) / leaving;
    for (std::size_t next = 0; next < states(); ++next) {
      const double chance = moves_[0][state][next] / leaving;
      const double impulse = paid * moves_[1][state][next] / leaving;
      jumps[0][state][next] = chance;
      jumps[1][state][next] = chance * stay + impulse;
      jumps[2][state][next] =
          2 * stay * (chance * stay + impulse) + paid * moves_[2][state][next] / leaving;
    }
  }
  const Vector none(states());
  const auto arrival = through({start_[0], earning ? start_[1] : none, earning ? start_[2] : none},
                               jumps, visits(jumps[0]));
  const double mean = dot(arrival[1], valuesOf(goal));
  return {mean, dot(arrival[2], valuesOf(goal)) - mean * mean};
}

}  // namespace sojourn::test
