#include <map>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/lowering/lower.h"
#include "tests/fuzz/targets.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

// Inputs that once crashed a reader, hung it or broke a law.
namespace sojourn::fuzz {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

// What the user is told of each file in findings/. Empty where there is nothing to tell.
std::map<std::string, std::string> expectedMessages() {
  return {
      {"greatspn/assigned_twice.PNPRO", "left out: 'N' is assigned twice"},
      {"greatspn/far_place.PNPRO", "read 1 place"},
      {"language/distribution_in_constant", "declarations: a distribution cannot stand by itself"},
      {"language/distribution_in_parameter", "delay: a distribution cannot stand by itself"},
      {"language/endless_clearing", "declarations: this code seems to run for ever"},
      {"language/long_table", "table holds at most 1000000 values"},
      {"mobius/activities_of_one_name", "'a b' and 'a_b' would both be called a_b"},
      {"mobius/global_listed_twice", "the global 'n' is listed twice"},
      {"mobius/places_of_one_name", "'a b' and 'a_b' would both be called a_b"},
      {"pepa/many_partners.pepa", "more than 200000 partners"},
      {"pnml/surrogate.pnml", "no character has the number after this '&#'"},
      {"pnml/zero_character.pnml", "no character has the number after this '&#'"},
      {"project/subnormal_position", ""},
  };
}

TEST(Findings, EachGetsItsMessage) {
  const fs::path folder = test::sourcePath("tests/fuzz/findings");
  std::map<std::string, std::string> expected = expectedMessages();
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const fs::path& file = entry.path();
    if (!fs::is_regular_file(file)) {
      continue;
    }
    SCOPED_TRACE(file);
    const auto row = expected.extract(file.lexically_relative(folder));
    ASSERT_FALSE(row.empty());
    const std::string said =
        targetNamed(file.parent_path().filename().string())->run(test::bytesOf(file));
    EXPECT_THAT(said, HasSubstr(row.mapped()));
    EXPECT_EQ(said.empty(), row.mapped().empty()) << said;
  }
  EXPECT_THAT(expected, testing::IsEmpty());
}

// The others are too long to keep. In the pattern, {0} counts from 0 and {1} from 1.
std::string repeated(std::string_view pattern, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += fmt::format(fmt::runtime(pattern), i, i + 1);
  }
  return text;
}

std::string jani(const std::string& more) {
  std::string text = "{'jani-version': 1, 'type': 'ctmc', " + more + R"(,
    'automata': [{'name': 'A', 'locations': [{'name': 'l'}], 'initial-locations': ['l'], 'edges': []}],
    'system': {'elements': [{'automaton': 'A'}]}})";
  std::ranges::replace(text, '\'', '"');
  return targetNamed("jani")->run(text);
}

TEST(Findings, GlobalsMayNeedEachOtherAtTheFootOfTallExpressions) {
  const std::string chain = repeated("g{0} = 'g{1}" + repeated("+1", 300) + "'\n", 45);
  EXPECT_EQ(evaluateConstant(test::projectOf("[globals]\n" + chain + "g45 = 1"), "g0"), 13'501);
}

TEST(Findings, StructsThatDoubleAreMeasuredOnce) {
  const std::string types = "typedef char T0;" + repeated("struct T{1} {{ T{0} a, b; }};", 24);
  const std::string aliases = repeated("typedef T24 U{0}; const int s{0} = sizeof(U{0});", 500);
  EXPECT_EQ(evaluateConstant({.declarations = types + aliases}, "s499"), 1 << 24);
}

TEST(Findings, StructsHaveABoundedNumberOfMembers) {
  const auto outcome = [](int members) {
    return targetNamed("language")
        ->run("struct S {" + repeated("char a{0};", members) + "};\n%%\nsizeof(S)");
  };
  EXPECT_EQ(outcome(1000), "= 1000\n");
  EXPECT_THAT(outcome(60'000), HasSubstr("a struct has at most 1000 members"));
}

TEST(Findings, PnmlOfManyPagesAndReferencesIsReadInOnePass) {
  constexpr int count = 40'000;
  const std::string pages = repeated("<page><referencePlace id='r{0}' ref='r{1}'/></page>", count);
  const std::string arcs = repeated("<arc source='r{0}' target='t'/>", 20);
  EXPECT_THAT(
      targetNamed("pnml")->run(fmt::format(
          "<pnml><net><place id='r{}'/><transition id='t'/>{}{}</net></pnml>", count, pages, arcs)),
      testing::AllOf(HasSubstr("read 1 place, 1 transition"),
                     testing::Not(HasSubstr("an id that no place"))));
}

TEST(Findings, JaniConstantsOfAnInitialConditionAreWorkedOutOnce) {
  const std::string constants = repeated(
      ", {{'name': 'c{1}', 'type': 'int', 'value': {{'op': 'max', 'left': 'c{0}', 'right': "
      "'c{0}'}}}}",
      200);
  EXPECT_THAT(jani("'constants': [{'name': 'c0', 'type': 'int', 'value': 2}" + constants + R"(],
    'variables': [{'name': 'x', 'type': {'kind': 'bounded', 'base': 'int', 'lower-bound': 0, 'upper-bound': 'c200'}}])"),
              HasSubstr("there are 3 initial states"));
}

TEST(Findings, JaniFunctionsOfArraysAreWrittenOutWithinBounds) {
  const auto outcome = [](const std::string& body) {
    const std::string head =
        "'type': {{'kind': 'array', 'base': 'int'}}, 'parameters': [], 'body': ";
    return jani("'functions': [" + repeated("{{'name': 'f{0}', " + head + body + "}}, ", 12) +
                repeated("{{'name': 'f12', " + head + "{{'op': 'av', 'elements': [1]}}}}", 1) +
                R"(],
      'constants': [{'name': 'c', 'type': {'kind': 'array', 'base': 'int'},
                     'value': {'op': 'call', 'function': 'f0', 'args': []}}])");
  };
  const std::string next = "{{'op': 'call', 'function': 'f{1}', 'args': []}}";
  std::string wide = next;
  for (int i = 0; i < 9; ++i) {
    wide = fmt::format("{{{{'op': 'ite', 'if': true, 'then': {}, 'else': {}}}}}", next, wide);
  }
  EXPECT_THAT(outcome(next), HasSubstr("read 1 automaton"));
  EXPECT_THAT(outcome(wide), HasSubstr("this expression is too large"));
  const std::string tall = repeated("{{{{'op': 'ite', 'if': true, 'else': 0, 'then': ", 900) +
                           "{{'op': 'aa', 'index': 0, 'exp': " + next + repeated("}}}}", 901);
  EXPECT_THAT(outcome("{{'op': 'av', 'elements': [" + tall + "]}}"),
              HasSubstr("this expression is too large"));
}

TEST(Findings, JaniFunctionsCallEachOtherWithinBounds) {
  const std::string head = "'type': 'int', 'parameters': [], 'body': ";
  const std::string chain = repeated(
      "{{'name': 'f{0}', " + head + "{{'op': 'call', 'function': 'f{1}', 'args': []}}}}, ", 1100);
  EXPECT_THAT(jani("'functions': [" + chain + "{'name': 'f1100', " + head + "1}]"),
              HasSubstr("more than 1,000 definitions in a chain"));
}

}  // namespace
}  // namespace sojourn::fuzz
