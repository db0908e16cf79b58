#include "core/language/outline.h"

#include <random>

#include <gmock/gmock.h>

#include "editors/code/code_text.h"
#include "editors/globals/struct_edits.h"

namespace sojourn::editors {
namespace {

using testing::ElementsAre;

const std::string declarations = R"(// Jobs
struct Job {
  short kind, stages[2];  // two in one
  double due;
};
typedef struct { Job line[K + 1]; } Queue;
enum Mode { Idle, Busy = 3 };
typedef int Row[3];
const double cost[2] = {1, pow(2, 3)}, tax = 0.2;
double speed(int kind) { if (kind) { return 1; } return 2; }
)";

TEST(Outline, FindsEachKindOfDeclaration) {
  const DeclarationOutline outline = outlineOf(declarations);
  EXPECT_THAT(outline.types, ElementsAre("Job", "Queue", "Mode", "Row"));
  EXPECT_THAT(outline.constants, ElementsAre("Idle", "Busy", "cost", "tax"));
  ASSERT_EQ(outline.functions.size(), 1U);
  EXPECT_EQ(outline.functions[0].parameters, "int kind");
  ASSERT_EQ(outline.structs.size(), 2U);
  EXPECT_THAT(namesOf(outline.structs[0].fields), ElementsAre("kind", "stages", "due"));
  EXPECT_EQ(outline.structs[0].fields[1].type, "short");
  EXPECT_EQ(outline.structs[1].fields[0].dimensions, "[K + 1]");
}

TEST(Outline, StaysWithinHalfTypedText) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    std::string text = declarations;
    for (int cut = 0; cut < 3; ++cut) {
      text.erase(random() % text.size(), random() % 30);
    }
    for (const OutlineStruct& type : outlineOf(text).structs) {
      ASSERT_EQ(text.at(type.closingBrace), '}') << text;
      for (const OutlineField& field : type.fields) {
        ASSERT_THAT(textAt(text, field.statement), testing::HasSubstr(field.name));
      }
    }
  }
}

TEST(StructEdits, LeaveOtherTextAlone) {
  std::string text = declarations;
  replaceField(text, 0, 1, OutlineField{"int", "steps", "[3]"});
  replaceField(text, 0, 2, {});
  addField(text, 0, {"bool", "late"});
  removeStruct(text, 1);
  EXPECT_EQ(
      text.substr(0, text.find("enum")),
      "// Jobs\nstruct Job {\n  short kind; int steps[3];  // two in one\n  bool late;\n};\n");
  EXPECT_EQ(text.substr(text.find("enum")), declarations.substr(declarations.find("enum")));
}

TEST(CodeText, OnlyAWholeCallIsSplit) {
  const std::string code = "uniform(min(a, b), t[1, 2] )";
  const CallText call = splitCall(code).value();
  ASSERT_EQ(call.arguments.size(), 2U);
  EXPECT_EQ(textAt(code, call.arguments[0]), "min(a, b)");
  EXPECT_EQ(textAt(code, call.arguments[1]), "t[1, 2]");
  for (const char* other : {"", "f(", "f(1) + g(2)", "f((1)", "f(1) // why", "f(1]"}) {
    EXPECT_FALSE(splitCall(other)) << other;
  }
}

TEST(CodeText, ArraySizesGoBothWays) {
  EXPECT_EQ(sizesOf("[n[0]][max(1, 2)]"), "n[0], max(1, 2)");
  EXPECT_EQ(dimensionsOf("n[0], max(1, 2),"), "[n[0]][max(1, 2)]");
}

}  // namespace
}  // namespace sojourn::editors
