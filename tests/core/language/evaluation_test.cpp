#include <climits>
#include <cmath>
#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/language/compiler.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

struct Outcome {
  double value = NAN;
  std::string messages;
};

Outcome run(const std::string& code, const std::string& declarations = "") {
  Diagnostics diagnostics;
  Compiler compiler({declarations, {"declarations"}}, {}, diagnostics);
  const RoutineId routine = compiler.addRoutine(compiler.compile({code, {"code"}}, Role::Real, {}));
  Outcome outcome;
  Environment& environment = compiler.environment();
  if (!hasErrors(diagnostics)) {
    environment.attempt(
        [&] { outcome.value = environment.run(environment.program().routines[routine]).real(); });
  }
  for (const Diagnostic& diagnostic : diagnostics) {
    outcome.messages += describe(diagnostic) + "\n";
  }
  return outcome;
}

// The C++ compiler that builds this test says what the text means.
#define EXPECT_AS_IN_C(...) \
  EXPECT_EQ(run(#__VA_ARGS__).value, static_cast<double>(__VA_ARGS__)) << run(#__VA_ARGS__).messages
#define EXPECT_BODY_AS_IN_C(...)                                         \
  EXPECT_EQ(run(#__VA_ARGS__).value, ([]() -> double { __VA_ARGS__ }())) \
      << run(#__VA_ARGS__).messages

#pragma GCC diagnostic ignored "-Wparentheses"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Wmissing-braces"

// NOLINTBEGIN: the code under test is C as modellers write it.
TEST(Evaluation, OperatorsFollowC) {
  EXPECT_AS_IN_C(1 + 2 * 3 - 4 / 3);
  EXPECT_AS_IN_C(-7 / 2 * 100 + -7 % 2);
  EXPECT_AS_IN_C(1 << 3 + 1 | 5 & 6 ^ 1);
  EXPECT_AS_IN_C(-16 >> 2);
  EXPECT_AS_IN_C(~5 + !3 + !0);
  EXPECT_AS_IN_C(1 < 2 == 1 && 2 >= 3 || 4 != 5);
  EXPECT_AS_IN_C(0 ? 1 : 0 ? 2 : 3.5);
  EXPECT_AS_IN_C(7 / 2 * 1.0);
  EXPECT_AS_IN_C('a' + '\n' + '\x41' + '\0');
  EXPECT_AS_IN_C(0x1F + 017 + 0b101 + 1e3 + .5 + 0x1p-2);
}

TEST(Evaluation, ConversionsFollowC) {
  EXPECT_AS_IN_C(0.1f + 0.2f);
  EXPECT_AS_IN_C(0.1f * 3 + 0.1);
  EXPECT_AS_IN_C(16777217 == 16777216.0f);
  EXPECT_AS_IN_C((float)1 / 3);
  EXPECT_AS_IN_C((int)-2.9 + (short)70000 + (char)200 + (bool)0.5 + (unsigned char)-1);
  EXPECT_AS_IN_C(-1 < 1u);
  EXPECT_AS_IN_C(-1L < 1u);
  EXPECT_AS_IN_C(0u - 1);
  EXPECT_AS_IN_C((0ul - 1) / 2);
  EXPECT_AS_IN_C(3000000000 * 2);
  EXPECT_AS_IN_C(0xFFFFFFFF + 1);
  EXPECT_AS_IN_C(double(1) / 4 + static_cast<int>(2.5));
  EXPECT_AS_IN_C(sizeof(short) + sizeof(1.0) + sizeof(unsigned long long));
}

TEST(Evaluation, MathFollowsC) {
  EXPECT_AS_IN_C(pow(2, 0.5) + exp(1) + fmod(7.5, 2) + floor(-0.5) + M_PI);
  EXPECT_AS_IN_C(std::abs(-2.5) + abs(-3) + lround(2.5) + std::isnan(NAN));
  EXPECT_EQ(run("min(3, 2.5) + max(1, 7, 4)").value, 9.5);
}

TEST(Evaluation, StatementsFollowC) {
  EXPECT_BODY_AS_IN_C(int s = 0; for (int i = 0, j = 9; i < j; i++, j--) {
    if (i == 1)
      continue;
    if (i == 4)
      break;
    s += i * j;
  } return s;);
  EXPECT_BODY_AS_IN_C(int n = 0; do { n += 2; } while (n < 0); while (n < 9) n *= 3; return n;);
  EXPECT_BODY_AS_IN_C(int s = 0; for (int i = 0; i < 6; ++i) {
    switch (i) {
      case 0:
        s += 1;
      case 1 + 1:
        s += 10;
        break;
      default:
        s += 100;
      case 4:
        continue;
    }
    s *= 2;
  } return s;);
  EXPECT_BODY_AS_IN_C(int a[] = {5, 6, 7}; int i = 0; a[i++] += 2; int b = a[i]--;
                      return a[0] * 1000 + a[1] * 100 + b * 10 + i + sizeof a / sizeof a[0];);
  EXPECT_BODY_AS_IN_C(const int n = 2; int m[n][n + 1] = {1, 2, 3, 4}; return m[1][0] + m[1][2];);
  EXPECT_BODY_AS_IN_C(short s = 32767; s++; float f = 0.1; f *= 3; int k = 7; k /= 2.0;
                      return s + f + k;);
  EXPECT_BODY_AS_IN_C(struct P {
    char c;
    double x[10];
  };
                      P a = {1, {2, 3}}; P b; b = a; a.x[1] = 9; P c = a.c ? b : a;
                      return c.x[1] + sizeof(P););
  EXPECT_BODY_AS_IN_C(enum Level{Low, High = 5, Top}; Level l = Top; return l + (Level)1 - Low;);
}
// NOLINTEND

TEST(Evaluation, FunctionsTakeAndGiveStructsAndMayRecurse) {
  const std::string declarations = R"(
    #include <math.h>
    typedef struct { int a; double b; } Pair;
    const double table[] = {1.5, 2.5, 4};
    bool isEven(int n) { return n == 0 || isOdd(n - 1); }
    bool isOdd(int n) { return n != 0 && isEven(n - 1); }
    int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    Pair swapped(Pair p) { int a = p.a; p.a = p.b; p.b = a; return p; }
    double total(const double xs[3]) { double s = 0; for (int i = 0; i < 3; i++) s += xs[i]; return s; }
    const int size = fib(5);
  )";
  EXPECT_EQ(run("fib(15) + isEven(10)", declarations).value, 611);
  EXPECT_EQ(run("Pair p = {1, 2}; return swapped(p).a * 10 + p.a;", declarations).value, 21);
  EXPECT_EQ(run("int a[size]; return total(table) + a[4];", declarations).value, 8);
}

TEST(Evaluation, VariablesMayHaveTheNamesOfBuiltInFunctions) {
  EXPECT_EQ(run("double exp = 0, beta = 2; return exp(exp) + beta;").value, 3);
}

TEST(Evaluation, RandomIntegerExpressionsMatchTheCompiler) {
  std::mt19937 random(1);
  std::uniform_int_distribution<int> small(-1000, 1000);
  for (int i = 0; i < 300; ++i) {
    const int a = small(random);
    const int b = small(random) | 1;
    const auto c = static_cast<unsigned>(random());
    const std::string code = fmt::format(
        "int a = {}, b = {}; unsigned c = {}u; return (a / b) * (a % b) + (c * a >> 3) % 1000 + "
        "(short)(a * b) + (c < a);",
        a, b, c);
    ASSERT_EQ(run(code).value,
              (a / b) * (a % b) + (c * a >> 3) % 1000 + static_cast<short>(a * b) + (c < a));
  }
}

TEST(Evaluation, AnAssertionStopsTheRunOnlyIfItFails) {
  EXPECT_EQ(run("int x = 2; assert(x < 3); return x;").value, 2);
  EXPECT_EQ(run("int x = 2; assert(x < 3); return x;").messages, "");
  EXPECT_THAT(run("int x = 3; assert(x < 3); return x;").messages,
              HasSubstr("the assertion 'x < 3' does not hold"));
}

TEST(Evaluation, NothingIsUndefined) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"int z = 0; return 6 % z;", "division by zero"},
      {"int m = INT_MAX; return m + 1;", "overflows the type int with the values 2147483647 and 1"},
      {"int m = INT_MIN; return m / -1;", "overflows"},
      {"int m = INT_MIN; return -m;", "overflows"},
      {"int n = 32; return 1 << n;", "shifts by 32 bits"},
      {"return (int)1e10;", "which the type int cannot hold"},
      {"return (long)NAN;", "cannot hold"},
      {"int a[3], i = -1; return a[i];", "index -1 is out of range for 'a'"},
      {"if (0) return 1;", "without returning a value"},
      {"return forever(1);", "recursion seems never to end"},
  };
  for (const auto& [code, message] : faults) {
    EXPECT_THAT(run(code, "int forever(int n) { return forever(n) + 1; }").messages,
                HasSubstr(message));
  }
}

TEST(Evaluation, ErrorsNameTheCause) {
  const std::vector<std::pair<std::string, std::string>> errors = {
      {"int total = 1; return totl;", "unknown name 'totl'; did you mean 'total'?"},
      {"int a = 1 return a;", "expected ';' after '1'"},
      {"goto end; end: return 1;", "there is no 'goto'"},
      {"(1 + 2", "expected ')'"},
      {"0,5", "decimals with a point"},
      {"1.2.3", "is not a number"},
      {"0..1000", "from = 0, to = 10"},
      {"2.0 ^ 3", "pow(x, y)"},
      {"2 ** 3", "pow(x, y)"},
      {"dobule x = 1; return x;", "did you mean 'double'?"},
      {"int a[2] = {1, 2, 3}; return 0;", "more values"},
      {"int n = 2; int a[n]; return 0;", "a constant is needed"},
      {"const int n = 2; n++; return n;", "it is a constant"},
      {"sqrt(1, 2)", "takes 1 argument"},
      {"int a[2]; return a[0.5];", "must be an integer"},
      {"int a[2]; return a;", "a number is needed"},
      {"break; return 1;", "no loop"},
      {"int x = 1; x++;", "has no 'return'"},
      {"1 /* open", "never closed"},
      {std::string(5000, '(') + "1", "nested too deeply"},
      {"switch (1) { case 1: case 1: ; } return 0;", "already has this label"},
  };
  for (const auto& [code, message] : errors) {
    const Outcome outcome = run(code);
    EXPECT_THAT(outcome.messages, HasSubstr(message));
    EXPECT_TRUE(std::isnan(outcome.value)) << code;
  }
}

TEST(Evaluation, WarnsOfTheUsualSlips) {
  const std::vector<std::pair<std::string, std::string>> slips = {
      {"1/3", "drops the remainder"},
      {"int n = 3; return 1 / n * 2.0;", "drops the remainder"},
      {"10^(-3)", "exclusive or"},
      {"int x = 0; if (x = 1) return 1; return 0;", "to compare, write '=='"},
      {"int x = 0; x == 1; return x;", "to assign, write '='"},
      {"int x = 5; return 0 < x < 3;", "a < b && b < c"},
      {"if (0); return 1;", "ends the 'if'"},
      {"010", "octal"},
      {"switch (1) { case 0: break; defualt: return 1; } return 0;", "did you mean 'default'?"},
  };
  for (const auto& [code, message] : slips) {
    const Outcome outcome = run(code);
    EXPECT_THAT(outcome.messages, HasSubstr(message));
    EXPECT_FALSE(std::isnan(outcome.value)) << code;
  }
  EXPECT_EQ(run("int n = 7; int half = n / 2; return half + 1.0 / 3 + 6 / 3;").messages, "");
}

TEST(Evaluation, AFailedDeclarationIsReportedOnce) {
  EXPECT_EQ(run("limit + 1", "const int limit = nothing;").messages,
            "declarations: unknown name 'nothing'\n");
}

}  // namespace
}  // namespace sojourn
