#pragma once

#include <span>
#include <vector>

#include "core/random/continuous_laws.h"
#include "core/random/distribution.h"

// As in continuous_laws.h, with the `mass` at a point and the atom `after` it.
namespace sojourn::laws {

struct Point {
  double value;

  double lowest() const { return value; }
  double highest() const { return value; }
  static double hazard(double /*t*/) { return HUGE_VAL; }
  double timeAt(double /*h*/) const { return value; }
  static double mass(double /*t*/) { return 1; }
  static double after(double /*t*/) { return HUGE_VAL; }
  double mean() const { return value; }
  static double variance() { return 0; }
};

struct Counting : FromZeroOn {
  static double after(double t) { return std::max(std::floor(t) + 1, std::nextafter(t, HUGE_VAL)); }
  static bool isCount(double t) { return std::isfinite(t) && t == std::floor(t); }
};

struct Geometric : Counting {
  double p;

  double hazard(double t) const { return -(std::floor(t) + 1) * std::log1p(-p); }
  double timeAt(double h) const { return std::ceil(-h / std::log1p(-p)) - 1; }
  double mass(double t) const { return isCount(t) ? p * std::exp(t * std::log1p(-p)) : 0; }
  double mean() const { return (1 - p) / p; }
  double variance() const { return mean() / p; }
};

struct Binomial : Counting {
  double trials;
  double p;

  double highest() const { return trials; }
  double hazard(double t) const {
    return betaLowerHazard(std::floor(t) + 1, trials - std::floor(t), p);
  }
  double mass(double t) const {
    return isCount(t) ? betaDensity(t + 1, trials - t + 1, p) / (trials + 1) : 0;
  }
  double mean() const { return trials * p; }
  double variance() const { return mean() * (1 - p); }
};

struct NegativeBinomial : Counting {
  double successes;
  double p;

  double hazard(double t) const { return betaHazard(successes, std::floor(t) + 1, p); }
  double mass(double t) const {
    return isCount(t) ? p / (successes + t) * betaDensity(successes, t + 1, p) : 0;
  }
  double mean() const { return successes * (1 - p) / p; }
  double variance() const { return mean() / p; }
};

/// Makes the atoms of a table from its values, then its weights.
void tabulate(std::span<const double> parameters, std::vector<Distribution::Atom>& atoms);

struct Table {
  std::span<const Distribution::Atom> atoms;

  double lowest() const { return atoms.front().value; }
  double highest() const { return atoms.back().value; }
  double hazard(double t) const { return lastUpTo(t)->hazard; }
  double timeAt(double h) const;
  double mass(double t) const { return lastUpTo(t)->value == t ? lastUpTo(t)->mass : 0; }
  double after(double t) const { return (lastUpTo(t) + 1)->value; }
  double mean() const;
  double variance() const;
  const Distribution::Atom* lastUpTo(double t) const;
};

}  // namespace sojourn::laws
