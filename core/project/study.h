#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/project/common.h"
#include "core/project/reward.h"

// Studies and connected models as the user wrote them. Nothing here is checked.
namespace sojourn {

/// `{ from = 1, to = 64, factor = 2 }`.
struct FactorRange {
  Code from;
  Code to;
  Code factor;
  bool operator==(const FactorRange&) const = default;
};

/// `{ from = 1e-6, to = 1, points = 7, scale = "log" }`: evenly spaced, with both ends.
struct SpacedRange {
  Code from;
  Code to;
  Code points;
  bool logarithmic = false;
  bool operator==(const SpacedRange&) const = default;
};

/// Expressions and ranges, in the order written. They may name the other globals.
using StudyValues = std::vector<std::variant<Code, NumberRange, FactorRange, SpacedRange>>;

struct VariedGlobal {
  std::string name;
  StudyValues values;
  bool operator==(const VariedGlobal&) const = default;
};

/// `kind = "range"`: one experiment for each combination of the values.
struct RangeStudy {
  std::vector<VariedGlobal> values;
  bool firstFastest = false;  ///< Otherwise the last global changes fastest.
  bool operator==(const RangeStudy&) const = default;
};

struct SetRow {
  std::string label;         ///< May be empty.
  std::vector<Code> values;  ///< One for each column. An empty one keeps the project's value.
  bool operator==(const SetRow&) const = default;
};

/// `kind = "set"`: one experiment for each row of a table.
struct SetStudy {
  std::vector<std::string> columns;  ///< Globals.
  std::vector<SetRow> rows;
  std::string file;  ///< A CSV file in place of both, relative to the project's folder.
  bool operator==(const SetStudy&) const = default;
};

/// Picks one of a reward's results. What is left empty must not be needed to tell them apart.
struct ResultChoice {
  std::string reward;
  std::string measure;  ///< As in JSON: "steady_state".
  std::vector<Code> time;
  std::string statistic;  ///< As in JSON; empty for the mean.
  std::vector<Code> at;
  bool operator==(const ResultChoice&) const = default;
};

struct Factor {
  std::string name;  ///< The global.
  Code low;
  Code high;
  bool logarithmic = false;  ///< Levels are spaced, and effects fitted, in its logarithm.
  bool operator==(const Factor&) const = default;
};

enum class Design {
  FullFactorial,
  FractionalFactorial,
  PlackettBurman,
  CentralComposite,
  BoxBehnken,
  LatinHypercube
};

/// Where a central composite design has its axial points: on the factors' limits, beyond them, or
/// on them with the corners drawn in. The last two are rotatable.
enum class Axial { Face, Circumscribed, Inscribed };

/// The terms fitted. `Auto` takes as many as the design can tell apart.
enum class Surface { Auto, Linear, Interactions, Quadratic };

enum class Goal { None, Minimize, Maximize };

/// The file's spellings, in the order of each enumeration.
inline constexpr auto designNames =
    std::to_array<std::string_view>({"full_factorial", "fractional_factorial", "plackett_burman",
                                     "central_composite", "box_behnken", "latin_hypercube"});
inline constexpr auto axialNames =
    std::to_array<std::string_view>({"face", "circumscribed", "inscribed"});
inline constexpr auto surfaceNames =
    std::to_array<std::string_view>({"auto", "linear", "interactions", "quadratic"});
inline constexpr auto goalNames = std::to_array<std::string_view>({"none", "minimize", "maximize"});

/// `kind = "design"`. An empty number takes the design's default.
struct DesignStudy {
  Design design = Design::FullFactorial;
  std::vector<Factor> factors;
  Code levels;  ///< Of a full factorial design.
  Code runs;    ///< Of a fractional factorial, Plackett-Burman or Latin hypercube design.
  Code centerPoints;
  Code replicates;
  Code seed;  ///< Lays out a Latin hypercube.
  Axial axial = Axial::Face;
  Surface surface = Surface::Auto;
  ResultChoice response;  ///< What `goal` is about. Every result is analysed in any case.
  Goal goal = Goal::None;
  bool operator==(const DesignStudy&) const = default;
};

/// `kind = "sensitivity"`: the derivatives of every result.
struct SensitivityStudy {
  std::vector<std::string> globals;  ///< Every real global if empty.
  Code step;                         ///< The largest difference, relative to the global's value.
  bool operator==(const SensitivityStudy&) const = default;
};

struct StudyDefinition {
  std::string name;
  std::string description;
  std::variant<RangeStudy, SetStudy, DesignStudy, SensitivityStudy> body;
  std::string connection;        ///< The connected models that each experiment solves, if any.
  std::vector<std::size_t> off;  ///< The experiments switched off, numbered from 1.
  std::optional<bool> commonRandomNumbers;  ///< If absent, yes, except in a design.
  Comments comments;
  bool operator==(const StudyDefinition&) const = default;
};

/// One model's result becomes a global, which other models read.
struct Feed {
  std::string name;  ///< The global.
  ResultChoice source;
  Code value;          ///< An expression of `result` and the globals. Empty for `result` itself.
  std::string solver;  ///< A saved solver whose options find the result. Empty for the run's.
  bool operator==(const Feed&) const = default;
};

/// `[connections.NAME]`: the feeds are solved in order, once or until they stop changing.
struct ConnectionDefinition {
  std::string name;
  std::string description;
  bool fixedPoint = false;  ///< `kind = "fixed_point"` or `"sequence"`.
  std::vector<Feed> feeds;
  Code damping;  ///< The share of its old value that a global keeps in each round; 0 if empty.
  Code tolerance;
  Code maxIterations;
  Comments comments;
  bool operator==(const ConnectionDefinition&) const = default;
};

}  // namespace sojourn
