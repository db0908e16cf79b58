#include "solvers/study/set_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include "solvers/study/plan.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

std::string tableOf(const std::string& text) {
  try {
    const SetStudy table = parseSetTable(text, {"K", "rate"}).study;
    std::string shown = fmt::format("{}", fmt::join(table.columns, " "));
    for (const SetRow& row : table.rows) {
      shown += fmt::format("|{}{}", row.label, fmt::join(row.values, " "));
    }
    return shown;
  } catch (const ModelError& error) {
    return error.what();
  }
}

TEST(SetTable, ReadsWhatSpreadsheetsWrite) {
  for (const char* text : {"K,rate\n10,0.5\n2,1.25\n", "K\trate\r\n10\t0,5\r\n2\t1,25",
                           "\"K\",\"Rate\"\n10,\"0,5\"\n2,125%\n",
                           "| K | rate |\n|---|---|\n| 10 | .5 | \n| 2 | +1.25 |",
                           "  K  rate\n 10  0.5\n  2  1.25\n"}) {
    EXPECT_EQ(tableOf(text), "K rate|10 0.5|2 1.25") << text;
  }
  EXPECT_EQ(tableOf("\xEF\xBB\xBFSweep of K\n\nK;rate;\n010;0,5;\n;;\nK;rate;\n2;1,250;\n# end"),
            "K rate|10 0.5|2 1.25");
  EXPECT_EQ(tableOf("rate\n0,5\n1.234,5\n"), "rate|0.5|1234.5");
  EXPECT_EQ(tableOf("name,rate\n\"=a, \"\"b\"\"\",2 * K\n"), "rate|=a, \"b\"2 * K");
}

TEST(SetTable, RefusesWhatItMightMisread) {
  EXPECT_THAT(tableOf("K,rat\n1,2"),
              HasSubstr("line 1: there is no global 'rat'; did you mean 'rate'"));
  EXPECT_THAT(tableOf("K,rate\n1,0,5"), HasSubstr("line 2: '5' stands under no heading"));
  EXPECT_THAT(tableOf("K;rate\n1;1,250"), HasSubstr("line 2: '1,250' under 'rate' may have"));
  EXPECT_THAT(tableOf("K,rate\n1"), HasSubstr("line 2: the row ends before"));
  EXPECT_THAT(tableOf("K,rate\n1,1/2/2024"), HasSubstr("is not a number"));
  EXPECT_THAT(tableOf("K,rate\n1,\"2"), HasSubstr("not closed"));
  EXPECT_THAT(tableOf("label,K\na,1\nTotal,1"), HasSubstr("line 3: 'Total' looks like"));
  EXPECT_THAT(tableOf("1,2\n3,4"), HasSubstr("names globals"));
}

TEST(SetTable, PassesOverRemarksAndSaysSo) {
  for (const char* text :
       {"K,rate,Remarks\n1,2,\"as built, 2019\"\n3,4\n", "why;K;rate\n# 1 of 2;1;2\nK is large;3;4",
        "K\trate\tsource\n1\t2\t17\n3\t4\t18", "K;checked;rate\n1;2024-01-02;2\n3;;4"}) {
    EXPECT_EQ(tableOf(text), "K rate|1 2|3 4") << text;
    EXPECT_THAT(parseSetTable(text, {"K", "rate"}).warnings,
                testing::ElementsAre(HasSubstr("passed over as remarks")));
  }
}

TEST(SetTable, AMisspeltGlobalIsNoRemark) {
  for (const char* text : {"K,speed\n1,2.5", "K,speed\n1,2 * K", "K;speed\n1;5%\n2;none",
                           "K,rates\n1,fast", "K,rate (1/h)\n1,1e-3", "K;date\n1;0,5"}) {
    EXPECT_THAT(tableOf(text), HasSubstr("line 1: there is no global")) << text;
  }
  EXPECT_THAT(tableOf("K,rate,note\n1,0,5"), HasSubstr("the decimals of the number before it"));
}

Project withTable(const std::string& file) {
  return projectOf(queueWith("[studies.s]\nkind = 'set'\nfile = '" + file + "'"));
}

std::string checked(const std::string& file, const fs::path& folder) {
  std::string said;
  for (const Diagnostic& each : checkRuns(withTable(file), folder, {})) {
    said += (each.severity == Severity::Error ? "error: " : "warning: ") + describe(each) + "\n";
  }
  return said;
}

TEST(SetTable, AGuessedEncodingIsWarnedOf) {
  const ScratchFolder folder;
  folder.write("t.csv", "label;K\n\xEC\xE0\xEB\xFB\xE9;1\n");
  EXPECT_THAT(checked("t.csv", folder.path()),
              testing::ContainsRegex("^warning: .*t.csv: line 2 is not UTF-8"));
}

TEST(SetTable, APipeOrADeviceIsRefusedAtOnce) {
  const ScratchFolder folder;
  ASSERT_EQ(mkfifo((folder.path() / "pipe").c_str(), 0600), 0);
  fs::create_symlink("pipe", folder.path() / "link.csv");
  for (const char* file : {"pipe", "link.csv", "/dev/null"}) {
    EXPECT_THAT(checked(file, folder.path()), HasSubstr("a pipe, a socket or a device"));
  }
}

TEST(SetTable, AFileOutsideTheFolderIsReadButNeverQuoted) {
  const ScratchFolder scratch;
  const fs::path folder = scratch.path() / "t";
  const fs::path outside = scratch.write("t.csv", "");
  fs::create_directory(folder);
  fs::create_symlink(outside, folder / "link.csv");
  fs::create_directory_symlink(scratch.path(), folder / "up");
  for (const std::string& file :
       std::vector<std::string>{outside, "../t.csv", "link.csv", "up/t.csv"}) {
    for (const char* text :
         {"K,secret\n1,2", "K,secret\n1,text", "K\n1,secret", "K;arrival\n1;secret,1", "K\nsecret",
          "K\n1\nsecret(", "K\n1 secret"}) {
      scratch.write("t.csv", text);
      EXPECT_THAT(checked(file, folder), testing::AllOf(Not(""), Not(HasSubstr("secret")))) << text;
    }
    scratch.write("t.csv", "K\n2\n1 + 2");
    EXPECT_EQ(planRun(withTable(file), {.study = "s"}, folder).table.experiments.size(), 2U);
  }
  scratch.write("t/own.csv", "K\nmine");
  EXPECT_THAT(checked("../t/own.csv", folder), HasSubstr("'mine'"));
}

}  // namespace
}  // namespace sojourn::test
