#include "editors/globals/struct_edits.h"

#include <gtest/gtest.h>

#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"

namespace sojourn::editors {
namespace {

// Each @ is the field. A place and a PEPA process are called like it.
constexpr std::string_view shop = R"toml(format = 1
declarations = "struct Job { short @; short size; }; int twice(Job job) { return 2 * job.@; }"
[models.desk]
kind = "san"
places = { Line = { type = "Job[2]", initial = 0 }, kind = 0 }
activities.work = { delay = "exponential(1 + Line[1].@ + Line->Index(0)->@->Mark() + kind)" }
[models.clock]
kind = "pepa"
source = "kind = (tick, 1).kind; kind"
[models.desks]
kind = "rep"
model = "desk"
count = 2
shared = ["Line[0].@"]
[models.shop]
kind = "join"
parts = { many = "desks", one = "desk", clock = "clock" }
shared.First = ["many.Line_0_@", "one.Line[0].@"]
[rewards.r]
rate = "one.kind + one.Line[1].@ + many.Line_0_@ /* .kind */"
steady_state = true
)toml";

Project shopWith(const std::string& field) {
  std::string text;
  for (const char c : shop) {
    text += c == '@' ? field : std::string(1, c);
  }
  return parseProject(text).project;
}

TEST(StructEdits, RenamingAFieldRewritesItsUsesAndNothingElse) {
  Project project = shopWith("kind");
  ASSERT_FALSE(hasErrors(checkProject(project))) << describe(checkProject(project).at(0));
  renameField(project, 0, 0, "sort");
  EXPECT_EQ(formatProject(project), formatProject(shopWith("sort")));
}

TEST(StructEdits, TheTypeDecidesAboutAFieldThatTwoStructsHave) {
  const auto withTool = [](const std::string& job, const std::string& tool) {
    Project project = shopWith(job);
    project.declarations +=
        " struct Tool { int " + tool + "; }; int of(Tool t) { return t." + tool + "; }";
    return project;
  };
  Project project = withTool("kind", "kind");
  renameField(project, 0, 0, "sort");
  EXPECT_EQ(formatProject(project), formatProject(withTool("sort", "kind")));
  project = withTool("kind", "kind");
  renameField(project, 1, 0, "make");
  EXPECT_EQ(formatProject(project), formatProject(withTool("kind", "make")));
}

}  // namespace
}  // namespace sojourn::editors
