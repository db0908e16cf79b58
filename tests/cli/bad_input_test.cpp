#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

class BadInput : public Program {
 protected:
  void expectFault(const std::string& piece, const std::string& replacement,
                   const std::vector<std::string>& words) const {
    change(piece, replacement);
    expectFailure("sojourn solve unit.sojourn", 1, words);
  }

  // The gate's second line, which is line 14 of the file, runs when the unit fails.
  void expectFaultInGate(const std::string& code, std::vector<std::string> words) const {
    words.insert(words.end(), {"unit.sojourn:14:", "error: ", "output gate 'note'"});
    expectFault("Log[1] = 1;", code, words);
  }
};

TEST_F(BadInput, AMissingFile) {
  expectFailure("sojourn solve other.sojourn", 1, {"other.sojourn: error: cannot read"});
}

TEST_F(BadInput, AnUnknownKeyIsShownWithACaret) {
  change("steady_state", "  stedy_state");
  EXPECT_EQ(run("sojourn check unit.sojourn").err,
            "unit.sojourn:30:3: error: reward 'up': unknown key 'stedy_state'; did you mean "
            "'steady_state'?\n"
            "   30 |   stedy_state = true\n"
            "      |   ^\n");
}

TEST_F(BadInput, ABadValueOfSetIsNotBlamedOnTheFile) {
  expectFailure("sojourn solve unit.sojourn --set mu=fast", 1, {"--set mu=fast: error:"});
}

TEST_F(BadInput, ASyntaxError) { expectFaultInGate("Log[1] = ;", {":14:10:"}); }

TEST_F(BadInput, ATypeError) { expectFaultInGate("Down = Log;", {"int[2]"}); }

TEST_F(BadInput, AnUnknownName) { expectFaultInGate("Log[1] = Dwon;", {":14:10:", "mean 'Down'"}); }

TEST_F(BadInput, AnIndexOutOfRange) { expectFaultInGate("Log[Down + 7] = 1;", {"Log", "marking"}); }

TEST_F(BadInput, ADivisionByZero) { expectFaultInGate("Log[1] = 1 / Down;", {"zero", "marking"}); }

TEST_F(BadInput, ANegativeMarking) { expectFaultInGate("Down -= 2;", {"Down", "-2", "marking"}); }

TEST_F(BadInput, AnEndlessGate) {
  expectFaultInGate("while (Down == 0) {}", {"for ever", "marking"});
}

TEST_F(BadInput, ANegativeRate) {
  expectFault("exponential(mu)", "exponential(-mu * Down)", {":24:", "repair", "-3", "Down = 1"});
}

TEST_F(BadInput, CasesThatDoNotAddUp) {
  expectFault("probability = 1", R"(probability = "Down * 0.75")", {"repair", "0.75", "Down = 1"});
}

TEST_F(BadInput, ATimelessTrap) {
  expectFault("[rewards.up]",
              "[models.unit.activities.spin]\ninputs = { Down = 1 }\noutputs = { Down = 1 }\n"
              "[rewards.up]",
              {"spin", "Down = 1"});
}

}  // namespace
}  // namespace sojourn::test
