#include <cmath>

#include <gmock/gmock.h>

#include "solvers/output/csv.h"
#include "solvers/output/json.h"
#include "solvers/output/table.h"
#include "solvers/study/analysis.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

std::vector<Experiment> sampleExperiments() {
  return {
      {.globals = {{"K", std::int64_t{4}}, {"value", -0.5}},
       .method = "simulation",
       .events = 12345,
       .confidence = 0.95,
       .results = {
           {"down", Measure::Interval, {0, 2}, Statistic::Cdf, {0.5}, 0.1 + 0.2, 0.29, 0.32, true},
           {"=A1",
            Measure::FirstTime,
            {},
            Statistic::Mean,
            {},
            INFINITY,
            NAN,
            NAN,
            false,
            "a \"b\", c"}}}};
}

TEST(ResultFormats, CsvHasExactDigitsAndNoFormulas) {
  EXPECT_EQ(formatCsv(sampleExperiments()),
            "K,global.value,reward,measure,time,time_end,statistic,at,at_end,value,low,high,"
            "converged,method,note\r\n"
            "4,-0.5,down,interval,0,2,cdf,0.5,,0.30000000000000004,0.29,0.32,true,simulation,\r\n"
            "4,-0.5,'=A1,first_time,,,mean,,,inf,,,false,simulation,\"a \"\"b\"\", c\"\r\n");
}

TEST(ResultFormats, JsonMarksAnInfiniteMean) {
  std::string json = formatRunJson({.experiments = sampleExperiments()});
  std::erase_if(json, [](char c) { return c == ' ' || c == '\n'; });
  EXPECT_THAT(json, HasSubstr(R"({"experiments":[{"globals":{"K":4,"value":-0.5},)"));
  EXPECT_THAT(json, HasSubstr(R"("states":null,"transitions":null,"events":12345)"));
  EXPECT_THAT(json, HasSubstr(R"("time":[0.0,2.0],"statistic":"cdf","at":[0.5],)"));
  EXPECT_THAT(json, HasSubstr(R"("value":null,"infinite":true,"low":null)"));
}

TEST(ResultFormats, TableMarksWhatDidNotConverge) {
  EXPECT_EQ(formatTable(sampleExperiments()), R"(K = 4, value = -0.5
simulation: 12,345 events, 0.00 s

reward  measure      statistic    value  95 % interval
down    over [0, 2]  P(X <= 0.5)  0.300  [0.290, 0.320]
=A1     first time   mean         inf                    NOT CONVERGED: a "b", c
)");
}

TEST(ResultFormats, DigitsFitTheErrorAndIntervalsRoundOutwards) {
  const auto shown = [](double value, double error) {
    const RoundedResult rounded =
        roundToError({.value = value, .low = value - error, .high = value + error});
    return rounded.low + " " + rounded.value + " " + rounded.high;
  };
  EXPECT_EQ(shown(0.0925846, 0.0009), "0.09168 0.09258 0.09349");
  EXPECT_EQ(shown(1.23456e-9, 2e-12), "1.2325e-09 1.2346e-09 1.2366e-09");
  EXPECT_EQ(shown(123456, 2000), "121400 123500 125500");
  EXPECT_EQ(shown(0.75, 0), "0.75 0.75 0.75");
  EXPECT_EQ(shown(0, 0.003), "-0.0030 0 0.0030");
  EXPECT_EQ(shown(0.0135, 695), "-700 0.0135 700");
  EXPECT_EQ(shown(NAN, 0), "unknown unknown unknown");
}

}  // namespace
}  // namespace sojourn
