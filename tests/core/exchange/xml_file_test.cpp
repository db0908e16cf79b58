#include "core/exchange/common/xml_file.h"

#include <gmock/gmock.h>

#include "core/exchange/common/names.h"
#include "tests/support/scratch_folder.h"

namespace sojourn {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

std::string errorOf(const std::string& bytes) {
  try {
    const XmlFile file(bytes, "a.xml");
    return "no error";
  } catch (const ModelError& error) {
    return error.diagnostics().front().message;
  }
}

TEST(XmlFile, KnowsWhereItsNodesStand) {
  const XmlFile file("<a>\r\n" + std::string(3000, ' ') + "<é/><b/>\r\n <c/></a>", "a.xml");
  EXPECT_EQ(file.placeOf(file.root().child("b")), "a.xml:2:3005");
  EXPECT_EQ(file.placeOf(file.root().child("c")), "a.xml:3:2");
}

TEST(XmlFile, ReadsDeclaredAndMarkedEncodings) {
  const XmlFile cyrillic("<?xml version='1.0' encoding='windows-1251'?><a>\xC4\xE0</a>", "a");
  EXPECT_EQ(trimmedText(cyrillic.root()), "Да");
  EXPECT_TRUE(cyrillic.warnings().empty());
  const XmlFile resaved("<?xml version='1.0' encoding='ISO-8859-1'?><a> é </a>", "a");
  EXPECT_EQ(trimmedText(resaved.root()), "é");
  const XmlFile wide(std::string("\xFF\xFE<\0a\0/\0>\0", 10), "a");
  EXPECT_EQ(localName(wide.root()), "a");
}

TEST(XmlFile, LeavesEntitiesAlone) {
  const test::ScratchFolder folder;
  const std::string other = folder.write("other.txt", "fetched").string();
  const XmlFile file(folder.write("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other +
                                               "'><!ENTITY f 'g'>]><a>&e;&f;&lt;</a>"));
  EXPECT_EQ(trimmedText(file.root()), "&e;&f;<");
  ASSERT_EQ(file.warnings().size(), 1U);
  EXPECT_EQ(file.warnings()[0].filePosition->line, 1);
}

TEST(XmlFile, NamesDamageWithItsPlace) {
  EXPECT_THAT(errorOf("<a>\n<b></c>\n</a>"), StartsWith("a.xml:2:6: the XML is damaged"));
  EXPECT_THAT(errorOf("<a>\n<b x='"), HasSubstr("cut off"));
  EXPECT_THAT(errorOf("<a/><a/>"), HasSubstr("a second document"));
  EXPECT_THAT(errorOf(""), HasSubstr("empty"));
  std::string opening;
  std::string closing;
  for (int i = 0; i < 100000; ++i) {
    opening += "<a>";
    closing += "</a>";
  }
  EXPECT_THAT(errorOf(opening + closing), HasSubstr("nested more than 200 deep"));
}

TEST(XmlFile, FindsTheRootOfAFileThatIsCutOff) {
  const test::ScratchFolder folder;
  EXPECT_EQ(rootElementOf(folder.write("a", "<?xml version='1.0'?><p:pnml><net id=")), "pnml");
  EXPECT_EQ(rootElementOf(folder.write("b", "plain")), "");
}

TEST(ForeignNames, BecomeLegal) {
  EXPECT_EQ(legalName("Größe (2)"), "Groesse_2");
  EXPECT_EQ(legalName("λ_Δ"), "lambda_Delta");
  EXPECT_EQ(legalName("1st"), "_1st");
  EXPECT_EQ(legalName("int"), "int_");
  EXPECT_EQ(legalName("状態", "P"), "P");
}

TEST(ForeignNames, StayDistinctAndLeaveLegalOnesTheirSpelling) {
  UniqueNames names;
  names.reserve("min");
  names.expect("a_b");
  EXPECT_EQ(names.add("a b"), "a_b_2");
  EXPECT_EQ(names.add("a_b"), "a_b");
  EXPECT_EQ(names.add("min"), "min_2");
  EXPECT_EQ(names.invent("a_b"), "a_b_3");
  EXPECT_EQ(*names.find("a b"), "a_b_2");
  EXPECT_EQ(names.changed(), (std::vector<Renaming>{{"a b", "a_b_2"}, {"min", "min_2"}}));
}

}  // namespace
}  // namespace sojourn
