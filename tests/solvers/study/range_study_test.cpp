#include "solvers/study/range_study.h"

#include <gmock/gmock.h>

namespace sojourn {
namespace {

std::vector<std::string> settingsOf(const std::vector<VariedGlobal>& values) {
  const auto evaluate = [](const Code& code, const Setting& setting) {
    const NamedCode* global = findNamed(setting, code);
    return std::stod(global == nullptr ? code : global->code);
  };
  std::vector<std::string> texts;
  for (const Setting& setting :
       expandStudy({.globals = {{"K"}, {"rate"}}}, {.name = "s", .body = RangeStudy{values}}, {},
                   evaluate)) {
    texts.push_back(setting.at(0).code + " " + setting.at(1).code);
  }
  return texts;
}

TEST(RangeStudy, IsTheCrossProductInDecimal) {
  EXPECT_THAT(settingsOf({{"K", {"2", "4"}}, {"rate", {NumberRange{"0.1", "0.3", "0.1"}}}}),
              testing::ElementsAre("2 0.1", "2 0.2", "2 0.3", "4 0.1", "4 0.2", "4 0.3"));
}

TEST(RangeStudy, ARangeFollowsTheGlobalsVariedBeforeIt) {
  EXPECT_THAT(settingsOf({{"K", {"1", "2"}}, {"rate", {NumberRange{"1", "K", "1"}}}}),
              testing::ElementsAre("1 1", "2 1", "2 2"));
}

TEST(RangeStudy, NamesWhatIsWrong) {
  const auto fails = [](const char* words) {
    return testing::ThrowsMessage<ModelError>(testing::HasSubstr(words));
  };
  EXPECT_THAT([] { settingsOf({{"rat", {"1"}}}); }, fails("did you mean 'rate'"));
  EXPECT_THAT([] { settingsOf({{"K", {}}}); }, fails("empty"));
  EXPECT_THAT([] { settingsOf({{"K", {NumberRange{"1", "2", "0"}}}}); }, fails("cannot be 0"));
}

}  // namespace
}  // namespace sojourn
