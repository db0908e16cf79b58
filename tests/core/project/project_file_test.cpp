#include "core/project_file/project_file.h"

#include <random>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

std::string problemsIn(std::string_view text) {
  std::string all;
  try {
    parseProject(text);
  } catch (const ModelError& error) {
    for (const Diagnostic& problem : error.diagnostics()) {
      const TextPosition at = SourceMap().locate(problem);
      all += std::to_string(at.line) + ":" + std::to_string(at.column) + " " + problem.message;
      all += '\n';
    }
  }
  return all;
}

std::string everyKey() {
  return test::bytesOf(test::sourcePath("tests/core/project/every_key.sojourn"));
}

TEST(ProjectFile, WritesEveryKeyOfFormatOneBackUnchanged) {
  const Project project = parseProject(everyKey()).project;
  EXPECT_EQ(formatProject(project), everyKey());
  EXPECT_EQ(project.globals[0], (Global{"K", "int", "4", {{{}, {.beside = "# an int"}}}}));
  EXPECT_EQ(project.globals[1], (Global{"rate", "double", "1e-3"}));
  const auto& net = project.models[0].body.get<san::Net>();
  EXPECT_EQ(net.activities[0].cases[1].outputs[0], (san::Arc{"P", "2", {{7, 8}}}));
  EXPECT_FALSE(net.activities[1].timed);
}

TEST(ProjectFile, KeepsTheKnownAnswerCasesAndTheirHeaders) {
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(test::sourcePath("tests/cases"))) {
    if (entry.path().extension() == ".sojourn") {
      const std::string text = test::bytesOf(entry.path());
      const Project project = parseProject(text).project;
      const std::string written = formatProject(project);
      EXPECT_TRUE(parseProject(written).project == project) << entry.path();
      EXPECT_THAT(written, testing::StartsWith(text.substr(0, text.find("format = 1"))));
    }
  }
}

TEST(ProjectFile, LosesNoCommentInAnyStyleOfToml) {
  const Project project = parseProject(R"(# c01
title = "ö # no comment" # c02
format = 1 # c03
# c04
globals.K = 1_0 # c05
[models] # c06
# c07
m.kind = 'san'
[models.m.groups] # c08
[models.m.activities.a.inputs] # c09
P = 1 # c10
[[models.m.activities.a.cases]] # c11
probability = 1 # c12
[rewards.r]
steady_state = false # c13
interval = [ # c14
  [0, # c15
   1], # c16
  # c17
] # c18
[layout.gone.places] # c19
# c20)")
                              .project;
  const std::string written = formatProject(project);
  for (int i = 101; i <= 120; ++i) {
    EXPECT_THAT(written, HasSubstr("# c" + std::to_string(i).substr(1)));
  }
  EXPECT_THAT(written, testing::StartsWith("# c01\nformat = 1  # c03\n"));
  EXPECT_THAT(written, HasSubstr("# c04\nK = 10  # c05\n"));
  EXPECT_TRUE(parseProject(written).project == project) << written;
}

TEST(ProjectFile, ReportsEveryProblemWithItsPlace) {
  EXPECT_EQ(problemsIn("format = 1\ntitel = 'x'\n[models.m]\nkind = 'sna'\n[rewards.r]\n"
                       "variance = 1\n  instnat = [1]\n"),
            "2:1 unknown key 'titel'; did you mean 'title'?\n"
            "4:1 unknown kind 'sna'; did you mean 'san'?\n"
            "6:1 expected true or false, but found a number\n"
            "7:3 unknown key 'instnat'; did you mean 'instant'?\n");
  EXPECT_THAT(problemsIn("format = 1\ntitle = \n"), HasSubstr("2:9 invalid TOML"));
  EXPECT_THAT(problemsIn(""), HasSubstr("format = 1"));
  EXPECT_THAT(problemsIn("format = 2\nnovelty = 1"), testing::EndsWith("reads format 1\n"));
}

TEST(ProjectFile, LocatesCodeInsideEveryKindOfString) {
  const auto locateX = [](const std::string& value) {
    const ProjectFile file = parseProject("format = 1\ndeclarations = " + value);
    const auto at = static_cast<std::uint32_t>(file.project.declarations.find('X'));
    return file.sourceMap.locate({.path = {"declarations"}, .range = SourceRange{at, at + 1}});
  };
  EXPECT_EQ(locateX(R"("öX")"), (TextPosition{2, 18}));
  EXPECT_EQ(locateX(R"("\n\u00f6\"X")"), (TextPosition{2, 27}));
  EXPECT_EQ(locateX("'''\n\\n\n  X'''"), (TextPosition{4, 3}));
  EXPECT_EQ(locateX("\"\"\"a\\\n\n   X\"\"\""), (TextPosition{4, 4}));
}

TEST(ProjectFile, NeverReplacesAFileWithOneThatWouldNotOpen) {
  const test::ScratchFolder folder;
  const auto file = folder.write("a.sojourn", "format = 1\n");
  EXPECT_THROW(saveProject({.globals = {{"K"}, {"K"}}}, file), ModelError);
  EXPECT_EQ(test::bytesOf(file), "format = 1\n");
}

// Replaces a project's texts with awkward ones, keeping names distinct.
class Scrambler {
 public:
  explicit Scrambler(unsigned seed) : random_(seed) {}

  template <typename... Texts>
  void texts(Texts&... each) {
    ((each = text()), ...);
  }

  template <typename Items>
  void names(Items& items) {
    std::size_t index = 0;
    for (auto& item : items) {
      item.name = text() + std::string(index++, '~');
    }
  }

 private:
  std::string text() {
    const std::vector<std::string> pieces{
        "'",   "'''",    "\"",     R"(""")", "\\", "\n", "\r", "\t", " ",   {'\0'},       "\x7F",
        "ö",   "\u2028", "\u0085", "😀",      "#",  ".",  "0",  "1",  "-",   "e",          "e999",
        "inf", "true",   "[",      "}",      "=",  "_",  "+",  ",",  "int", "99999999999"};
    std::string result;
    for (auto count = random_() % 5; count > 0; --count) {
      result += pieces[random_() % pieces.size()];
    }
    return result;
  }

  std::mt19937 random_;
};

TEST(ProjectFile, ReadsBackWhateverTextItWrote) {
  const Project original = parseProject(everyKey()).project;
  for (unsigned seed = 0; seed < 500; ++seed) {
    Project project = original;
    Scrambler scramble(seed);
    auto& net = project.models[0].body.get<san::Net>();
    san::Activity& activity = net.activities[0];
    scramble.names(project.globals);
    scramble.names(project.models);
    scramble.names(project.rewards[0].impulses);
    scramble.names(net.places);
    scramble.names(net.activities);
    scramble.names(activity.inputs);
    scramble.names(net.inputGates[0].places);
    activity.inputGates.push_back({"in", {{0.1 * seed, -1e22}}});
    scramble.texts(project.title, project.declarations, project.globals[0].value,
                   project.globals[1].type, net.places[0].initial, net.places[1].type,
                   net.inputGates[0].predicate, net.inputGates[0].function, net.notes[0].text,
                   activity.delay, activity.rank, activity.inputs[0].multiplicity,
                   activity.cases[0].probability, net.activities[1].delay,
                   project.rewards[0].impulses[0].code, project.rewards[0].between[0].low);
    auto& set = std::get<SetStudy>(project.studies[2].body);
    Feed& feed = project.connections[0].feeds[1];
    scramble.names(project.solvers);
    scramble.names(project.connections[0].feeds);
    scramble.texts(set.columns[0], set.rows[0].label, set.rows[1].values[0], feed.source.reward,
                   feed.source.time[0], feed.value, project.solvers[0].rewards[1].reportedAs,
                   project.solvers[0].options[0].code);
    const std::string written = formatProject(project);
    ASSERT_EQ(problemsIn(written), "") << written;
    ASSERT_TRUE(parseProject(written).project == project) << written;
  }
}

}  // namespace
}  // namespace sojourn
