#include "editors/document/names.h"

#include <QUndoStack>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/language/outline.h"
#include "core/project_file/project_file.h"
#include "core/renaming/code_names.h"
#include "core/renaming/free_names.h"

namespace sojourn::editors {
namespace {

// Each {word} is a use of that item; the same words elsewhere name something else.
const char* const sampleText = R"toml(format = 1
declarations = '''
struct S { int Up; int n; };
const int twice = 2 * {n};
int f(int n) { return n; }
'''
[globals]
{n} = 2
[models.{unit}]
kind = "san"
places = { {Up} = "{n}", Box = { type = "S[{n}]" } }
input_gates.{ready}.predicate = "{Up}->Mark() > Box[0].Up /* Up */"
output_gates.{mend}.function = "{ int a, Up = 1; a = Up; } {Up}++;"
groups.g.members = ["{fail}"]
[models.{unit}.activities.{fail}]
delay = "exponential({Up})"
inputs = { {Up} = 1 }
input_gates = ["{ready}"]
output_gates = ["{mend}"]
[models.other]
kind = "san"
places = { Up = 0 }
activities.fail = { delay = "exponential(Up)", inputs = { Up = 1 } }
[models.algebra]
kind = "pepa"
source = "P = (n, {n}).P; Q = (b, 2 * {n}).Q; (P <b, n> Q) / {b, n}"
[models.shadow]
kind = "pepa"
source = "n = 3; P = (a, n).P; P"
[models.farm]
kind = "rep"
model = "{unit}"
count = "{n}"
shared = ["{Up}"]
[models.top]
kind = "join"
parts = { many = "farm", one = "{unit}", rest = "other", p = "algebra", q = "shadow" }
shared.All = ["many.{Up}", "rest.Up"]
synchronized.both = { members = ["one.{fail}", "rest.fail"], delay = "exponential(one.{Up})" }
[rewards.r]
rate = "sum({unit}, {Up}) + sum(other, Up) + one.{Up} + rest.Up"
impulses = { "{unit}.{fail}.1" = "{Up}", "other.fail" = "Up" }
instant = ["{n}"]
[rewards.s]
rate = { {unit} = "{Up}", other = "Up" }
[studies.range]
kind = "range"
values = { {n} = [1, 2] }
)toml";

Project sampleWith(const std::string& word, const QString& name) {
  QString text = QString(sampleText).replace("{" + QString::fromStdString(word) + "}", name);
  for (const QString other : {"n", "unit", "Up", "ready", "mend", "fail"}) {
    text.replace("{" + other + "}", other);
  }
  return parseProject(text.toStdString()).project;
}

TEST(Rename, RewritesEveryUseAndNothingElse) {
  for (const ItemPath& item : std::vector<ItemPath>{{"globals", "n"},
                                                    {"models", "unit"},
                                                    {"models", "unit", "places", "Up"},
                                                    {"models", "unit", "input_gates", "ready"},
                                                    {"models", "unit", "output_gates", "mend"},
                                                    {"models", "unit", "activities", "fail"}}) {
    SCOPED_TRACE(describe(item));
    Document document(sampleWith("", ""));
    EXPECT_EQ(renameItem(document, item, "renamed").toStdString(), "");
    EXPECT_EQ(formatProject(document.project()), formatProject(sampleWith(item.back(), "renamed")));
    document.undoStack()->undo();
    EXPECT_EQ(document.project(), sampleWith("", ""));
  }
}

TEST(Rename, RespectsScopes) {
  const std::vector<std::pair<Code, Code>> cases = {
      {"for (int P = 0; P < 2; P++) x += P; P--;", "for (int P = 0; P < 2; P++) x += P; Q--;"},
      {"for (int P;;) if (x) { P; } else P; P;", "for (int P;;) if (x) { P; } else P; Q;"},
      {"P; Job P; P;", "Q; Job P; P;"},
      {"int a = max(1, P), b = P;", "int a = max(1, Q), b = Q;"},
      {"P(P) + PP + 'P' // P", "P(Q) + PP + 'P' // P"},
      {"MARK(P) > (int) P && (((P", "MARK(Q) > (int) Q && (((Q"},
      {")}] P", ")}] Q"}};
  for (const auto& entry : cases) {
    Document document(
        {.models = {{"m", "", san::Net{.places = {{"P"}}, .initialize = entry.first}}}});
    renameItem(document, {"models", "m", "places", "P"}, "Q");
    EXPECT_EQ(findBody<san::Net>(document.project(), "m")->initialize, entry.second);
  }
}

TEST(Rename, RefusesNamesThatWouldChangeTheMeaning) {
  Document document(sampleWith("", ""));
  document.edit(
      "", [](Project& p) { findBody<san::Net>(p, "unit")->initialize = "int i = 2; Up = i;"; });
  const Project before = document.project();
  for (const char* name : {"", "2x", "a b", "while", "Box", "fail", "n", "twice", "S", "i"}) {
    EXPECT_FALSE(renameItem(document, {"models", "unit", "places", "Up"}, name).isEmpty()) << name;
  }
  EXPECT_FALSE(renameItem(document, {"globals", "n"}, "Box").isEmpty());
  EXPECT_EQ(document.project(), before);
}

TEST(Names, CountsOnFromTheWantedName) {
  EXPECT_EQ(uniqueName({"P1", "P2"}, "P1"), "P3");
  EXPECT_EQ(uniqueName({"Up"}, "Up"), "Up2");
  EXPECT_EQ(uniqueName({"Up"}, "Down"), "Down");
  EXPECT_EQ(uniqueName({"P99999999999999999999"}, "P99999999999999999999").size(), 22U);
}

TEST(Names, FindsWhatDeclarationsDefine) {
  EXPECT_THAT(declaredNames("struct S { int a; }; enum E { x, y = 2 }; const int k = 1, l = k;"
                            "double f(int p) { int q; return p; }"),
              testing::ElementsAre("S", "E", "x", "y", "k", "l", "f"));
}

}  // namespace
}  // namespace sojourn::editors
