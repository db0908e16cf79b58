#include "core/project/accepted.h"

#include <string>

#include <gmock/gmock.h>

#include "core/project_file/meaning.h"
#include "core/project_file/project_file.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string slipshod = R"toml(globals = { n = 4 }
[models.m]
kind = "san"
places = { P = 1, Q = 0 }
activities.a = { delay = "uniform(P / n, n / P)" }
activities.ab = { delay = "exponential(P / n)", inputs = { Q = 1 } }
)toml";

TEST(Accepted, EachEntrySilencesItsOwnWarningAlone) {
  const Project written = projectOf(slipshod);
  const Diagnostics all = checkProject(written);
  ASSERT_EQ(all.size(), 4U);
  Project project = written;
  const std::string opened = slipshod + "[accepted]\n";
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::string line = formatAcceptance(acceptanceOf(all[i]));
    EXPECT_EQ(checkProject(projectOf(opened + line)).size(), 3U) << line;
    accept(project, acceptanceOf(all[i]));
    EXPECT_EQ(checkProject(project).size(), all.size() - i - 1);
  }
  EXPECT_EQ(parseProject(formatProject(project)).project, project);
  EXPECT_EQ(hashOfMeaning(project), hashOfMeaning(written));
}

TEST(Accepted, AnItemStandsForAllInsideItAndSpacingDoesNotMatter) {
  const std::string table = slipshod + "[accepted]\ninteger_division = ";
  EXPECT_THAT(problemsOf(table + "['models.m']"), Not(HasSubstr("divides")));
  EXPECT_THAT(problemsOf(table + "['models.m']"), HasSubstr("never be enabled"));
  EXPECT_THAT(problemsOf(table + "['models.m.activities.a']"),
              HasSubstr("'ab', delay: 'P / n' divides"));
  EXPECT_THAT(problemsOf(table + "[{ item = 'models', about = 'P/n' }]"), Not(HasSubstr("P / n")));
}

TEST(Accepted, AnUnknownKindIsRefused) {
  EXPECT_THAT([] { projectOf("[accepted]\nnever_enable = ['models']"); },
              testing::ThrowsMessage<ModelError>(HasSubstr("did you mean 'never_enabled'")));
}

}  // namespace
}  // namespace sojourn::test
