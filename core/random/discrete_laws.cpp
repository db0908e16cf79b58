#include "core/random/discrete_laws.h"

#include "core/support/ranges.h"

namespace sojourn::laws {

using Atom = Distribution::Atom;

void tabulate(std::span<const double> parameters, std::vector<Atom>& atoms) {
  const std::size_t count = parameters.size() / 2;
  const double heaviest = std::ranges::max(parameters.subspan(count));
  for (std::size_t i = 0; i < count; ++i) {
    if (const double weight = parameters[count + i] / heaviest; weight > 0) {
      atoms.push_back({parameters[i], weight});
    }
  }
  std::ranges::sort(atoms, {}, [](const Atom& atom) { return std::pair(atom.value, atom.mass); });
  std::size_t last = 0;
  for (std::size_t i = 1; i < atoms.size(); ++i) {
    if (atoms[i].value == atoms[last].value) {
      atoms[last].mass += atoms[i].mass;
    } else {
      atoms[++last] = atoms[i];
    }
  }
  atoms.resize(last + 1);
  // Each tail is added up from its own end; the upper one waits in `hazard`.
  double total = 0;
  for (std::size_t i = atoms.size(); i-- > 0;) {
    atoms[i].hazard = total;
    total += atoms[i].mass;
  }
  double below = 0;
  for (Atom& atom : atoms) {
    below += atom.mass;
    atom.hazard = std::log1p(below / atom.hazard);
    atom.mass /= total;
  }
}

double Table::timeAt(double h) const {
  return std::ranges::lower_bound(atoms, h, {}, &Atom::hazard)->value;
}

double Table::mean() const {
  return sumOver(atoms, [&](const Atom& atom) { return atom.mass * atom.value; });
}

double Table::variance() const {
  const double centre = mean();
  return sumOver(atoms, [&](const Atom& atom) { return atom.mass * squared(atom.value - centre); });
}

const Atom* Table::lastUpTo(double t) const {
  return &*(std::ranges::upper_bound(atoms, t, {}, &Atom::value) - 1);
}

}  // namespace sojourn::laws
