#include <string>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

constexpr auto unit = R"toml(declarations = """
enum Mode { Working, Worn, Failed };
const int LOW = 0, HIGH = 1;
double twice(double x) { return 2 * x; }
int stages(int n) { return n + 1; }
"""
globals = { mttf = 1000, n = 4, share = 0.25, whole = 3.0, on = 1 }
[models.m]
kind = "san"
places = { P = 2, Level = { type = "double" }, State = { type = "Mode" } }
activities.a = { delay = "exponential(1)", output_gates = ["g"] }
)toml";

std::string ofGate(const std::string& code) {
  return problemsOf(fmt::format("{}output_gates.g.function = '{}'\n", unit, code));
}

std::string ofReward(const std::string& code) {
  return problemsOf(fmt::format(
      "{}output_gates.g.function = ''\n[rewards.r]\nrate = '{}'\nsteady_state = true", unit, code));
}

TEST(Slips, AnIntegerDivisionIsFoundWhereverARealIsWanted) {
  for (const char* code : {"P / n",
                           "P > 0 ? P / n : 0",
                           "P ? 0 : (on ? 1 : P / n)",
                           "min(P / n, 1)",
                           "max(0, 1, P / n)",
                           "-(P / n)",
                           "+(P / n)",
                           "abs(P / n)",
                           "(P, P / n)",
                           "100 * (P / n) + 1",
                           "twice(P / n)",
                           "twice(min(P / n, 2))",
                           "sqrt(P / n)",
                           "ceil(P / n)",
                           "(double)(P / n)",
                           "P / n > 0.5",
                           "max(P / n, 0) < share",
                           "double x = on ? P / n : 1; return x;",
                           "sum(m, P / n)",
                           "double x[2] = {0, min(1, P / n)}; return x[1];",
                           "if (P) return -(P / n); return 0;"}) {
    EXPECT_THAT(ofReward(code), HasSubstr("P / n")) << code;
    EXPECT_THAT(ofReward(code), HasSubstr("divides integers")) << code;
  }
  for (const char* code : {"Level = on ? P / n : 0;", "Level += min(P / n, 1);",
                           "int rate = 1 / mttf; Level = rate;", "P = stages(7 / 2);"}) {
    EXPECT_THAT(ofGate(code), HasSubstr("divides integers")) << code;
  }
}

TEST(Slips, AnIntegerDivisionThatIsMeantIsLeftAlone) {
  for (const char* code :
       {"(int)(P / n)", "floor(P / n)", "P / (double)n", "P / 4.0", "P / n > 1", "P / n % 2",
        "stages(P / n)", "int pairs = P / 2; return pairs * share;", "P * (P - 1) / 2 * share",
        "(P + n - 1) / n * share", "24 * 60 / 4", "P / n ? 1 : 2", "sum(m, P / n) > 2"}) {
    EXPECT_EQ(ofReward(code), "") << code;
  }
  EXPECT_EQ(ofGate("P = min(P / 2, n); P /= 2;"), "");
  const std::string delay =
      std::string(unit) + "output_gates.g.function = ''\nactivities.b.delay = ";
  EXPECT_EQ(problemsOf(delay + "'erlang(n / 2, 1)'"), "");
  EXPECT_THAT(problemsOf(delay + "'erlang(2, n / 2)'"), HasSubstr("divides integers"));
}

TEST(Slips, ARealThatIsCutToAnIntegerIsFound) {
  for (const char* code : {"P = stages(share);", "P = stages(Level);", "P += share;", "P += 0.5;",
                           "P -= Level;", "P *= 0.9;", "P /= 2.0;", "P = P * share;", "P = 2.5;",
                           "int k = sqrt(P); P = k;", "P->setMark(Level);"}) {
    EXPECT_THAT(ofGate(code), HasSubstr("fraction of")) << code;
  }
  EXPECT_THAT(problemsOf("declarations = 'int half(int n) { return n * 0.5; }'"),
              HasSubstr("fraction of"));
  for (const char* code :
       {"P = (int)Level;", "P += floor(Level);", "P = stages(round(Level));", "P = 1e3;",
        "P += whole;", "P = pow(2, P) - 1;", "P = fmin(P, n);", "P = Level + 0.5;",
        "P = max(0, ceil(Level) - 1);", "bool any = Level; P = any;", "Level += share;"}) {
    EXPECT_EQ(ofGate(code), "") << code;
  }
}

TEST(Slips, AConstantAmongConditionsIsFound) {
  EXPECT_THAT(ofReward("P == 1 || 2"),
              HasSubstr("always true; write each comparison out, as in 'P == 2'"));
  for (const char* code :
       {"P == 0 || 1", "P == 1 || 0", "P != 1 && 2", "P == (1 || 2)", "P == (0 || 1)",
        "State == Working || Worn", "State == (Working || Worn)", "P == 1 || n", "P == LOW || HIGH",
        "P == 1 || -1", "P == 1 | 2", "P < 1 || 5"}) {
    EXPECT_THAT(ofReward(code), HasSubstr("is a condition by itself")) << code;
  }
  for (const char* code : {"P == 1 || P == 2", "P == 1 || on", "P == 1 || P", "P > 0 && n",
                           "P == 1 || true", "P > 0 && 1", "(P == 1) | 2", "n && P == 1"}) {
    EXPECT_EQ(ofReward(code), "") << code;
  }
}

}  // namespace
}  // namespace sojourn::test
