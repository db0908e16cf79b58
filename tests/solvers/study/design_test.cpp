#include <set>

#include <gmock/gmock.h>

#include "solvers/study/designs.h"
#include "solvers/study/statistics.h"
#include "solvers/study/surface_fit.h"
#include "tests/solvers/study/studies.h"

namespace sojourn::test {
namespace {

using designs::Matrix;
using testing::HasSubstr;

// The sum over the runs of the product of these columns.
double moment(const Matrix& runs, const std::vector<std::size_t>& columns) {
  double sum = 0;
  for (const auto& run : runs) {
    double product = 1;
    for (const std::size_t column : columns) {
      product *= run[column];
    }
    sum += product;
  }
  return sum;
}

void expectBalancedAndOrthogonal(const Matrix& runs) {
  for (std::size_t a = 0; a < runs[0].size(); ++a) {
    ASSERT_NEAR(moment(runs, {a}), 0, 1e-12);
    for (std::size_t b = 0; b < a; ++b) {
      ASSERT_NEAR(moment(runs, {a, b}), 0, 1e-12);
    }
  }
}

// The fewest columns whose product is constant.
std::size_t shortestWord(const Matrix& runs) {
  std::size_t shortest = SIZE_MAX;
  for (unsigned word = 1; word < 1U << runs[0].size(); ++word) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < runs[0].size(); ++column) {
      columns.insert(columns.end(), word >> column & 1, column);
    }
    if (columns.size() < shortest && moment(runs, columns) != 0) {
      shortest = columns.size();
    }
  }
  return shortest;
}

TEST(Designs, AFullFactorialHasEveryCombinationOnce) {
  const Matrix runs = designs::fullFactorial(3, 3);
  EXPECT_EQ(runs.size(), 27U);
  EXPECT_EQ(std::set(runs.begin(), runs.end()).size(), 27U);
  expectBalancedAndOrthogonal(runs);
}

TEST(Designs, FractionsHaveTheResolutionsOfTheTextbookTable) {
  const std::vector<std::array<std::size_t, 3>> table{
      {3, 4, 3},  {4, 8, 4},  {7, 8, 3},  {5, 16, 5}, {8, 16, 4},  {9, 16, 3},
      {6, 32, 6}, {7, 32, 4}, {7, 64, 7}, {8, 64, 5}, {9, 128, 6}, {11, 128, 5}};
  for (const auto& [factors, runs, resolution] : table) {
    const designs::Fraction fraction = designs::fractionalFactorial(factors, runs);
    EXPECT_EQ(fraction.resolution, resolution) << factors << " in " << runs;
    EXPECT_EQ(shortestWord(fraction.runs), resolution);
  }
}

TEST(Designs, PlackettBurmanColumnsAreOrthogonalAtTwoLevels) {
  for (std::size_t size = 4; size <= 48; size += 4) {
    const Matrix runs = designs::plackettBurman(size - 1, 0);
    ASSERT_EQ(runs.size(), size);
    expectBalancedAndOrthogonal(runs);
    EXPECT_EQ(moment(runs, {size - 2, size - 2}), static_cast<double>(size));
  }
}

TEST(Designs, ACentralCompositeIsRotatable) {
  for (const auto& [factors, size] :
       std::vector<std::array<std::size_t, 2>>{{2, 8}, {3, 14}, {5, 26}}) {
    const Matrix runs = designs::centralComposite(factors, true);
    EXPECT_EQ(runs.size(), size);
    expectBalancedAndOrthogonal(runs);
    EXPECT_NEAR(moment(runs, {0, 0, 0, 0}), 3 * moment(runs, {0, 0, 1, 1}), 1e-9);
  }
}

TEST(Designs, BoxBehnkenRunsLieOnASphereAndAvoidTheCorners) {
  for (const auto& [factors, size] :
       std::vector<std::array<std::size_t, 2>>{{3, 12}, {4, 24}, {5, 40}, {6, 48}, {7, 56}}) {
    const Matrix runs = designs::boxBehnken(factors);
    EXPECT_EQ(runs.size(), size);
    expectBalancedAndOrthogonal(runs);
    for (const auto& run : runs) {
      EXPECT_EQ(dot(run, run), factors > 5 ? 3 : 2);
    }
  }
}

TEST(Designs, ALatinHypercubeVisitsEachStratumOnce) {
  const Matrix runs = designs::latinHypercube(4, 25, 7);
  for (std::size_t factor = 0; factor < 4; ++factor) {
    std::set<int> strata;
    for (const auto& run : runs) {
      strata.insert(static_cast<int>(std::floor((run[factor] + 1) / 2 * 25)));
    }
    EXPECT_EQ(strata.size(), 25U);
    EXPECT_EQ(*strata.rbegin() - *strata.begin(), 24);
    EXPECT_LT(std::abs(moment(runs, {factor, (factor + 1) % 4})), 0.3 * moment(runs, {0, 0}));
  }
  EXPECT_NE(runs, designs::latinHypercube(4, 25, 8));
}

std::string design(const std::string& formula, const std::string& name, const std::string& more) {
  return formulaWith(formula, "[studies.s]\nkind = 'design'\ndesign = '" + name + "'\n" + more);
}

TEST(DesignAnalysis, FindsTheEffectsOfAKnownPolynomial) {
  const Analysis analysis = runStudy(design("10 + 3 * a - 2 * b + 4 * a * c", "full_factorial",
                                            "factors = { a = [-1, 1], b = [0, 4], c = [-1, 1] }"))
                                .analysis;
  const std::vector<double> truths{6, -8, 0, 0, 8, 0};
  const ResponseSurface& surface = analysis.surfaces.at(0);
  ASSERT_EQ(surface.effects.size(), truths.size());
  for (std::size_t term = 0; term < truths.size(); ++term) {
    EXPECT_NEAR(surface.effects[term].effect.value, truths[term], 1e-9);
  }
  EXPECT_NEAR(surface.constant, 6, 1e-9);
  EXPECT_NEAR(surface.rSquared, 1, 1e-9);
}

TEST(DesignAnalysis, FindsAndConfirmsTheOptimumOfAKnownPolynomial) {
  const std::string bowl =
      "7 - pow(a - 1.5, 2) - 2 * pow(b - 2, 2) - (a - 1.5) * (b - 2) - pow(c - 9, 2)";
  const std::string goal =
      "factors = { a = [0, 4], b = [1, 5], c = [2, 6] }\nresponse = 'y'\ngoal = 'maximize'\n";
  for (const std::string& text :
       {design(bowl, "central_composite", goal),
        design(bowl, "central_composite", goal + "axial = 'inscribed'"),
        design(bowl, "box_behnken", goal), design(bowl, "latin_hypercube", goal),
        design(bowl, "full_factorial", goal + "levels = 3")}) {
    const RunResults results = runStudy(text);
    EXPECT_NEAR(globalOf(results.experiments.back(), "a"), 1.5, 1e-6);
    EXPECT_NEAR(globalOf(results.experiments.back(), "b"), 2, 1e-6);
    EXPECT_EQ(globalOf(results.experiments.back(), "c"), 6);
    EXPECT_NEAR(results.analysis.best.value().solved.value, -2, 1e-9);
    EXPECT_TRUE(results.analysis.best->confirmed) << results.analysis.best->note;
  }
}

TEST(DesignAnalysis, KeepsAWholeFactorWholeAndDoubtsABadSurface) {
  const std::string goal = "response = 'y'\ngoal = 'minimize'\nlevels = 3\n";
  EXPECT_EQ(
      globalOf(runStudy(design("pow(n - 3.3, 2)", "full_factorial", goal + "factors.n = [0, 10]"))
                   .experiments.back(),
               "n"),
      3);
  EXPECT_FALSE(runStudy(design("fabs(a - 1)", "full_factorial", goal + "factors.a = [0, 4]"))
                   .analysis.best.value()
                   .confirmed);
}

TEST(DesignAnalysis, ConfirmsOnlyByANewPointAndANarrowInterval) {
  const auto bestOf = [](const std::string& formula, const std::string& factors) {
    return runStudy(
               design(formula, "full_factorial", "response = 'y'\ngoal = 'minimize'\n" + factors))
        .analysis.best.value();
  };
  const BestSetting corner = bestOf("a + 2 * b", "factors = { a = [1, 2], b = [1, 2] }");
  EXPECT_NEAR(corner.solved.value, corner.predicted.value, 1e-9);
  EXPECT_FALSE(corner.confirmed);
  EXPECT_THAT(corner.note, HasSubstr("in experiment 1,"));
  const std::string levels = "levels = 5\nfactors.a = [0, 4]";
  const BestSetting vague = bestOf("1 + fabs(a - 1.6)", levels);
  EXPECT_LT(vague.predicted.low, vague.solved.value);
  EXPECT_FALSE(vague.confirmed);
  EXPECT_THAT(vague.note, HasSubstr("too wide"));
  EXPECT_TRUE(bestOf("9 + pow(a - 1.6, 2) + 0.01 * pow(a, 3)", levels).confirmed);
}

TEST(DesignAnalysis, NamesAliases) {
  const Analysis analysis =
      runStudy(design("b * c", "fractional_factorial",
                      "runs = 4\nfactors = { a = [-1, 1], b = [-1, 1], c = [-1, 1] }"))
          .analysis;
  EXPECT_THAT(analysis.surfaces.at(0).effects.at(0).aliases, testing::ElementsAre("b*c"));
  EXPECT_NEAR(analysis.surfaces[0].effects[0].effect.value, 2, 1e-9);
}

// Worked by hand: the cell means are 2, 6, 4 and 12, and each pair lies 1 to either side.
TEST(DesignAnalysis, AnalysesTheVarianceOfReplicates) {
  Matrix points = designs::fullFactorial(2, 2);
  std::ranges::copy(designs::fullFactorial(2, 2), std::back_inserter(points));
  const std::vector<Observation> observed{{1, 1}, {2, 5}, {3, 3}, {4, 11},
                                          {5, 3}, {6, 7}, {7, 5}, {8, 13}};
  const ResponseSurface full =
      SurfaceFit(points, {"a", "b"}, Surface::Interactions).fit(observed, 0.95, true);
  EXPECT_NEAR(full.effects[0].effect.high, 6 + 2.776445, 1e-5);
  EXPECT_NEAR(full.variance[1].sumOfSquares, 72, 1e-9);
  EXPECT_NEAR(full.variance[1].f, 36, 1e-9);
  EXPECT_NEAR(full.variance[1].p, 1 - 1.5 * std::sqrt(0.9) * (1 - 0.9 / 3), 1e-9);
  EXPECT_NEAR(full.rSquared, 1 - 8.0 / 120, 1e-12);
  EXPECT_NEAR(full.predictedRSquared, 1 - 32.0 / 120, 1e-12);
  const ResponseSurface linear =
      SurfaceFit(points, {"a", "b"}, Surface::Linear).fit(observed, 0.95, true);
  EXPECT_EQ(linear.variance.at(4).source, "lack of fit");
  EXPECT_NEAR(linear.variance[4].f, 4, 1e-9);
}

TEST(DesignAnalysis, SaysWhatItCouldNotUse) {
  const std::string study = "[studies.s]\nkind = 'design'\ndesign = 'full_factorial'\nlevels = 4\n";
  const ResponseSurface surface =
      runStudy(queueWith(study + "factors.arrival = [-1, 5]")).analysis.surfaces.at(0);
  EXPECT_FALSE(surface.converged);
  EXPECT_THAT(surface.note, HasSubstr("1 of 4 experiments"));
  EXPECT_THAT(refusalOf(design("n", "central_composite", "factors.n = [1, 2]")),
              HasSubstr("needs it at 1.5"));
  EXPECT_THAT(refusalOf(design("a", "box_behnken", "factors.a = [1, 2]")),
              HasSubstr("three factors"));
  EXPECT_THAT(refusalOf(design("a", "plackett_burman", "runs = 10\nfactors.a = [1, 2]")),
              HasSubstr("take 12"));
  EXPECT_THAT(refusalOf(queueWith(
                  study + "factors.arrival = [1, 2]\ngoal = 'minimize'\nresponse = 'length'")),
              HasSubstr("which result"));
}

}  // namespace
}  // namespace sojourn::test
