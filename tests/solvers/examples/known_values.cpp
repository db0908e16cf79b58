#include "tests/solvers/examples/known_values.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "tests/solvers/examples/written_chain.h"
#include "tests/solvers/study/studies.h"

namespace sojourn::test {
namespace {

using Known = std::optional<double>;

bool isLongRun(const Result& result, const std::string& reward) {
  return result.reward == reward && result.measure == Measure::SteadyState;
}

int countOf(const Experiment& experiment, const std::string& global) {
  return static_cast<int>(globalOf(experiment, global));
}

double queueLength(double load, int room) {
  return birthDeathMean(
      room, [=](int) { return load; }, [](int jobs) { return jobs; });
}

Known finiteQueue(const Experiment& experiment, const Result& result) {
  const double load = globalOf(experiment, "arrival");
  const int room = countOf(experiment, "K");
  if (result.measure != Measure::SteadyState) {
    return {};
  }
  return result.reward == "length" ? queueLength(load, room) : fullProbability(load, room);
}

Known printer(const Experiment& /*experiment*/, const Result& result) {
  return result.reward == "mean_Jobs" ? queueLength(2.0 / 3, 4)
                                      : 2 * (1 - fullProbability(2.0 / 3, 4));
}

Known twoOfThree(const Experiment& experiment, const Result& result) {
  const double lambda = 0.001;
  const double mu = globalOf(experiment, "mu");
  const double r = lambda / mu;
  return result.reward == "availability" ? (1 + 3 * r) / (1 + 3 * r + 6 * r * r + 6 * r * r * r)
                                         : (5 * lambda + mu) / (6 * lambda * lambda);
}

// A state is the number of units down, and 4 more while the system has crashed.
Known repairableSystem(const Experiment& /*experiment*/, const Result& result) {
  WrittenChain chain;
  for (int down = 0; down <= 3; ++down) {
    chain.add(down, down + 1, (3 - down) * 0.1 * 0.9);
    chain.add(down, down + 5, (3 - down) * 0.1 * 0.1);
    chain.add(down, down - 1, down > 0 ? 0.5 : 0);
    chain.add(down + 4, down + 3, down > 0 ? 0.5 : 0);
    chain.add(down + 4, down, 0.4);
  }
  return chain.mean(result, [](int state) { return state < 3; });
}

// Ciardo and Tilgner's figure.
Known kanban(const Experiment& /*experiment*/, const Result& result) {
  return isLongRun(result, "throughput") ? Known(0.0925846) : std::nullopt;
}

Known screening(const Experiment& experiment, const Result& /*result*/) {
  const auto down = [&](const std::string& part) {
    const double repair = globalOf(experiment, part + "_repair");
    return repair / (repair + globalOf(experiment, part + "_life"));
  };
  const double allServers = std::pow(down("server"), globalOf(experiment, "servers"));
  return 8760 * (1 - (1 - down("switch")) * (1 - allServers));
}

double erlangLoss(double load, int lines) {
  double loss = 1;
  for (int line = 1; line <= lines; ++line) {
    loss = load * loss / (line + load * loss);
  }
  return loss;
}

Known callCentre(const Experiment& experiment, const Result& /*result*/) {
  return erlangLoss(3, countOf(experiment, "N"));
}

Known fixedPoint(const Experiment& experiment, const Result& result) {
  const double through = globalOf(experiment, "through_calls");
  double low = 0;
  double high = 1;
  double west = 0;
  for (int step = 0; step < 60; ++step) {
    const double east = (low + high) / 2;
    west = erlangLoss(2 + through * (1 - east), 8);
    (erlangLoss(3 + through * (1 - west), 10) > east ? low : high) = east;
  }
  return result.reward == "east_full" ? low : west;
}

// With the repairer's effort divided equally, a state with k units broken weighs k! times the
// product of their failure rates over the repair rate.
Known multiprocessor(const Experiment& /*experiment*/, const Result& result) {
  if (!isLongRun(result, "availability")) {
    return {};
  }
  double total = 0;
  double available = 0;
  for (unsigned broken = 0; broken < 1U << 16U; ++broken) {
    const bool busDown = broken >> 15U != 0;
    double weight = std::tgamma(std::popcount(broken) + 1) * (busDown ? 0.001 / 0.5 : 1);
    bool anyWorks = false;
    for (unsigned computer = 0; computer < 3; ++computer) {
      const int cpus = std::popcount(broken >> 5 * computer & 0b00111U);
      const int memories = std::popcount(broken >> 5 * computer & 0b11000U);
      weight *= std::pow(0.02 / 0.5, cpus) * std::pow(0.03 / 0.5, memories);
      anyWorks = anyWorks || (cpus <= 1 && memories <= 1);
    }
    total += weight;
    available += anyWorks && !busDown ? weight : 0;
  }
  return available / total;
}

// No load is lost, so failures are a Poisson stream of rate 8 × 0.01, in which worker 0's is as
// likely to be in any of the eight places.
Known workers(const Experiment& /*experiment*/, const Result& result) {
  if (result.reward == "lifetime") {
    return 4.5 / 0.08;
  }
  const double expected = 0.08 * result.time.at(0);
  double left = 0;
  for (int lost = 0; lost < 8; ++lost) {
    left += (8 - lost) * std::exp(-expected) * std::pow(expected, lost) / std::tgamma(lost + 1);
  }
  return left;
}

// A state has a bit for each station that is down.
Known ring(const Experiment& /*experiment*/, const Result& result) {
  const auto turned = [](int down) { return (down << 1 | down >> 5) & 63; };
  WrittenChain chain;
  for (int down = 0; down < 64; ++down) {
    for (int station = 1; station < 64; station *= 2) {
      const double failing = (turned(down) & station) != 0 ? 0.4 : 0.1;
      chain.add(down, down ^ station, (down & station) != 0 ? 1 : failing);
    }
  }
  return chain.mean(result, [&](int down) {
    return result.reward == "down" ? std::popcount(static_cast<unsigned>(down))
                                   : std::min(down & turned(down), 1);
  });
}

// With exponential repairs, the long run depends on the lives only through their mean.
Known windFarm(const Experiment& /*experiment*/, const Result& result) {
  const double life = 36 * std::tgamma(1 + 1 / 4.0);
  const double running = birthDeathMean(
      6, [=](int down) { return (6 - down) / life * 3; }, [](int down) { return 6 - down; });
  return isLongRun(result, "output") ? Known(running / (1 + 0.08 * 0.25)) : std::nullopt;
}

// Two servers, which pause after each client. A state is 3 × those waiting + those pausing.
Known waitingClients(const Result& result, int clients, double think, double serve, double pause) {
  WrittenChain chain;
  for (int state = 0; state < 3 * (clients + 1); ++state) {
    const int waiting = state / 3;
    chain.add(state, state + 3, (clients - waiting) * think);
    chain.add(state, state - 2, waiting > 0 ? (2 - state % 3) * serve : 0);
    chain.add(state, state - 1, state % 3 * pause);
  }
  return chain.mean(result, [](int state) { return state / 3; });
}

Known pepaClients(const Experiment& /*experiment*/, const Result& result) {
  return result.reward == "waiting" ? waitingClients(result, 20, 0.1, 1.5, 4) : std::nullopt;
}

Known bank(const Experiment& /*experiment*/, const Result& result) {
  return result.reward == "population_Queueing" ? waitingClients(result, 8, 0.2, 1, 3)
                                                : std::nullopt;
}

// A state is twice the jobs, and 1 more while the source is off.
Known pepaWithNet(const Experiment& /*experiment*/, const Result& result) {
  WrittenChain chain;
  for (int state = 0; state < 10; ++state) {
    chain.add(state, state ^ 1, 0.5);
    chain.add(state, state + 2, state % 2 == 0 && state < 8 ? 2 : 0);
    chain.add(state, state - 2, state >= 2 ? 1.25 : 0);
  }
  return result.reward == "length" ? chain.mean(result, [](int state) { return state / 2; })
                                   : std::nullopt;
}

// A state is twice the machines down, and 1 more while the repairer has fetched one.
Known repairShop(const Experiment& /*experiment*/, const Result& result) {
  WrittenChain chain;
  for (int state = 0; state < 8; ++state) {
    const int down = state / 2;
    chain.add(state, state + 2, (3 - down) * 0.1);
    chain.add(state, state + 1, down > 0 && state % 2 == 0 ? 4 : 0);
    chain.add(state, state - 3, down > 0 && state % 2 == 1 ? 2 : 0);
  }
  return chain.mean(result, [](int state) { return state < 6; });
}

Known diskArray(const Experiment& experiment, const Result& result) {
  const double pace = 0.001 + globalOf(experiment, "mu");
  const double down = 0.001 / pace;
  return result.reward == "working" ? 5 * (1 + down * std::expm1(-pace * result.time.at(0)))
                                    : 1 - std::pow(1 - down, 5);
}

Known rejuvenation(const Experiment& experiment, const Result& result) {
  return result.reward == "downtime" ? Known(rejuvenatedDowntime(globalOf(experiment, "interval")))
                                     : std::nullopt;
}

// The embedded chain has three states: both up, and the start of either repair.
Known machinesInTurn(const Experiment& /*experiment*/, const Result& result) {
  const double duringA = 1 - std::exp(-0.2 * 4);
  const double duringB = 1 - (std::exp(-0.1) - std::exp(-0.5)) / 0.4;
  const double repairsA = (1 + 2 * duringB) / 3 / (1 - duringA * duringB);
  const double repairsB = 2.0 / 3 + repairsA * duringA;
  const double bothDown = repairsA * (4 - duringA / 0.2) + repairsB * (3 - duringB / 0.1);
  const double cycle = 1 / 0.3 + 4 * repairsA + 3 * repairsB;
  return isLongRun(result, "availability") ? Known(1 - bothDown / cycle) : std::nullopt;
}

// Under preemptive resume the steady state is that of exponential repairs.
Known preemptedRepair(const Experiment& /*experiment*/, const Result& result) {
  const double load = 0.15 * 3;
  const double available = (1 + 2 * load) / (1 + 2 * load + 2 * load * load);
  return isLongRun(result, "availability") ? Known(available) : std::nullopt;
}

// No work is lost, so the jobs are done when the time outside maintenance has reached their sum:
// 1, two uniforms on [0, 1] and two exponentials.
Known multitasking(const Experiment& /*experiment*/, const Result& result) {
  const auto doneWithin = [](double time) {
    constexpr int slices = 20'000;
    double sum = 0;
    for (int slice = 0; slice < slices; ++slice) {
      const double u = 2 * (slice + 0.5) / slices;
      const double left = std::max(time - 1 - u, 0.0);
      sum += std::min(u, 2 - u) * (1 - std::exp(-left) * (1 + left)) * 2 / slices;
    }
    return sum;
  };
  if (result.statistic == Statistic::Cdf) {
    const double rounds = std::floor(result.at.at(0) / 3);
    return doneWithin(2 * rounds + std::min(result.at[0] - 3 * rounds, 2.0));
  }
  double mean = 4;
  for (int stops = 1; stops < 20; ++stops) {
    mean += 1 - doneWithin(2 * stops);
  }
  return mean;
}

Known checkpointing(const Experiment& /*experiment*/, const Result& result) {
  // The mean of exp(s X) for the job's size X.
  const auto transform = [](double s) { return (std::exp(2.5 * s) - std::exp(0.5 * s)) / (2 * s); };
  const double cycle = 1 / 0.8 + 1 / 2.0;
  if (result.reward == "resumed") {
    return 1.5 * 0.8 * cycle;
  }
  if (result.reward != "checkpointed") {
    return cycle * (result.reward == "anew" ? 1 / transform(-0.8) - 1 : transform(0.8) - 1);
  }
  double time = 0;
  double reached = 1;
  // The job ends in each half hour with the probability q, once it has got there.
  for (const double q : {0.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 1.0}) {
    const double success = q * (1 - std::exp(-0.4)) / 0.4 + (1 - q) * std::exp(-0.4);
    time += reached * cycle * (1 / success - 1);
    reached *= (1 - q) * std::exp(-0.4) / success;
  }
  return time;
}

Known threeRepairers(const Experiment& /*experiment*/, const Result& result) {
  const double unfinished = std::exp(-0.2 * 2);
  const double mean = 3 + (1 - unfinished) / 0.2 + unfinished * 8 * 0.7 * unfinished / 2;
  return result.statistic == Statistic::Mean ? Known(mean) : std::nullopt;
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const KnownExample& example) {
  return stream << example.file;
}

// Each return to Robust is a renewal.
double rejuvenatedDowntime(double interval) {
  const double survives = 2 * std::exp(-0.002 * interval) - std::exp(-0.004 * interval);
  const double up =
      -2 * std::expm1(-0.002 * interval) / 0.002 + std::expm1(-0.004 * interval) / 0.004;
  const double down = 0.2 * survives + 4 * (1 - survives);
  return 8760 * down / (up + down);
}

std::vector<KnownExample> knownExamples() {
  return {{"finite_queue.sojourn", "numerical", finiteQueue},
          {"two_of_three.sojourn", "numerical", twoOfThree},
          {"repairable_system.sojourn", "numerical", repairableSystem},
          {"kanban.sojourn", "numerical", kanban, 1e-6},
          {"queue_sweep.sojourn", "numerical", finiteQueue},
          {"screening.sojourn", "numerical", screening},
          {"fixed_point.sojourn", "numerical", fixedPoint},
          {"multiprocessor.sojourn", "numerical", multiprocessor},
          {"workers.sojourn", "numerical", workers},
          {"ring.sojourn", "numerical", ring},
          {"wind_farm.sojourn", "simulation", windFarm},
          {"pepa_clients.sojourn", "numerical", pepaClients},
          {"pepa_with_net.sojourn", "numerical", pepaWithNet},
          {"rejuvenation.sojourn", "regenerative", rejuvenation},
          {"two_machines_fcfs.sojourn", "regenerative", machinesInTurn},
          {"two_machines_lcfs.sojourn", "discretized", preemptedRepair},
          {"multitasking.sojourn", "discretized", multitasking},
          {"checkpointing.sojourn", "simulation", checkpointing},
          {"three_repairers.sojourn", "simulation", threeRepairers},
          {"import/DiskArray", "numerical", diskArray},
          {"import/repair_shop.jani", "numerical", repairShop},
          {"import/bank.pepa", "numerical", bank},
          {"import/call_centre.PNPRO", "numerical", callCentre},
          {"import/printer.pnml", "numerical", printer}};
}

}  // namespace sojourn::test
