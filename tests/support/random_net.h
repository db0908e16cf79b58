#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sojourn::test {

/// A small bounded SAN with exponential delays, as plain data that a test can run by itself.
struct RandomNet {
  static constexpr int places = 3;
  static constexpr int mostTokens = 2;
  using Marking = std::array<int, places>;

  /// base + slope × a place's tokens.
  struct Linear {
    double operator()(const Marking& marking) const { return base + slope * marking[place]; }
    std::string text() const;

    double base = 0;
    double slope = 0;
    int place = 0;
  };

  /// The gate function `to = (from + shift) % 2`.
  struct Assignment {
    void operator()(Marking& marking) const { marking[to] = (marking[from] + shift) % 2; }
    std::string text() const;

    int to = 0;
    int from = 0;
    int shift = 0;
  };

  struct Case {
    Linear probability;
    std::optional<Assignment> gate;
    std::optional<int> output;  ///< This place also inhibits the activity when it is full.
    Linear impulse;
  };

  /// Holds if the two places differ. Its function leaves the input arc's place alone.
  struct InputGate {
    int left = 0;
    int right = 0;
    Assignment function;
  };

  struct Activity {
    std::optional<Linear> rate;  ///< None if instantaneous.
    int rank = 1;
    Linear weight;
    std::optional<int> input;
    int multiplicity = 1;
    std::optional<InputGate> gate;
    std::vector<Case> cases;
  };

  explicit RandomNet(std::uint32_t seed);

  /// The model "net" of a project file, with places P0, P1, … and activities a0, a1, …
  std::string modelText() const;

  /// The `impulses` line of a reward.
  std::string impulsesText() const;

  Marking initial{};
  std::vector<Activity> activities;
  Linear rewardRate;
};

}  // namespace sojourn::test
