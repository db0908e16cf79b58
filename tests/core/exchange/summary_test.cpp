#include "core/exchange/summary.h"

#include <gmock/gmock.h>

namespace sojourn {
namespace {

Diagnostics summaryOfALostModel() {
  Diagnostics summary = {{Severity::Note, "read 1 model"}};
  for (const char* reward : {"a", "b", "c", "d"}) {
    summary.push_back({Severity::Error, "no model", {"rewards", reward}});
  }
  summary.push_back({Severity::Warning, "assumed", {"rewards", "a"}});
  summary.push_back({Severity::Warning, "assumed", {"rewards", "b"}});
  summary.push_back({Severity::Warning, "a file is missing"});
  return summary;
}

TEST(ImportSummary, GivesCausesFirstAndEachSymptomOnce) {
  std::vector<std::string> lines;
  for (const Diagnostic& each : digestOf(summaryOfALostModel())) {
    lines.push_back(describe(each));
  }
  EXPECT_THAT(lines, testing::ElementsAre(
                         "a file is missing", "reward 'a': no model (here and in 3 other places)",
                         "reward 'a': assumed", "reward 'b': assumed", "read 1 model"));
}

TEST(ImportSummary, LeavesItsWarningsInTheProject) {
  Imported imported{{.description = "Pumps."}, summaryOfALostModel()};
  keepWarnings(imported);
  EXPECT_EQ(imported.project.description,
            "Pumps.\n\nWarnings of the import:\n- a file is missing\n- reward 'a': assumed\n"
            "- reward 'b': assumed");
  Imported latin{{}, {{Severity::Warning, "caf\xE9.san is missing"}}};
  keepWarnings(latin);
  EXPECT_THAT(latin.project.description, testing::EndsWith("café.san is missing"));
  Imported clean{{.description = "Pumps."}, {{Severity::Note, "read 1 model"}}};
  keepWarnings(clean);
  EXPECT_EQ(clean.project.description, "Pumps.");
}

}  // namespace
}  // namespace sojourn
