#include "editors/document/document.h"

#include <QUndoStack>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/renaming/removal.h"

namespace sojourn::editors {
namespace {

using testing::ElementsAre;

Project threePlaces() {
  return {.models = {{.name = "m", .body = san::Net{{{"A"}, {"B"}, {"C"}}}}}};
}

void setInitial(Document& document, const Code& code, const QString& key) {
  document.edit(
      "Set", [&](Project& project) { findBody<san::Net>(project, "m")->places[1].initial = code; },
      {.mergeKey = key});
}

TEST(Document, AnnouncesOnlyTheItemsThatDiffer) {
  Document document(threePlaces());
  std::vector<ItemPath> items;
  QObject::connect(&document, &Document::changed, [&](const Change& c) { items = c.items; });
  setInitial(document, "4", {});
  EXPECT_THAT(items, ElementsAre(ItemPath{"models", "m", "places", "B"}));
}

TEST(Document, RecordsNothingForAnEditThatChangesNothing) {
  Document document(threePlaces());
  setInitial(document, "0", {});
  EXPECT_EQ(document.undoStack()->count(), 0);
}

TEST(Document, UndoesAReordering) {
  Document document(threePlaces());
  document.edit("Swap", [](Project& project) {
    std::swap(findBody<san::Net>(project, "m")->places[0],
              findBody<san::Net>(project, "m")->places[2]);
  });
  EXPECT_THAT(namesOf(findBody<san::Net>(document.project(), "m")->places),
              ElementsAre("C", "B", "A"));
  document.undoStack()->undo();
  EXPECT_EQ(document.project(), threePlaces());
}

TEST(Document, MergesTypingButNotAcrossASave) {
  Document document(threePlaces());
  setInitial(document, "1", "typing");
  setInitial(document, "12", "typing");
  EXPECT_EQ(document.undoStack()->count(), 1);
  document.undoStack()->setClean();
  setInitial(document, "123", "typing");
  EXPECT_FALSE(document.undoStack()->isClean());
  document.undoStack()->setIndex(0);
  EXPECT_EQ(document.project(), threePlaces());
}

TEST(Document, ForgetsTypingThatCancelsOut) {
  Document document(threePlaces());
  setInitial(document, "1", "typing");
  setInitial(document, "0", "typing");
  EXPECT_TRUE(document.undoStack()->isClean());
  EXPECT_EQ(document.project(), threePlaces());
}

TEST(RemoveItems, KeepsImpulsesOnTheCasesThatRemain) {
  Project project = threePlaces();
  findBody<san::Net>(project, "m")->activities = {
      {.name = "a", .cases = {{"0.1"}, {"0.2"}, {"0.7"}}}};
  project.rewards = {{.name = "r", .impulses = {{"a.1", "10"}, {"a.2", "20"}, {"m.a.3", "30"}}}};
  removeItems(project, {{"models", "m", "activities", "a", "cases", "1"}});
  EXPECT_THAT(project.rewards[0].impulses,
              ElementsAre(NamedCode{"a.1", "10"}, NamedCode{"m.a.2", "30"}));
}

TEST(RemoveItems, RemovesTheNotesNamedThoughIndexesShift) {
  Project project = threePlaces();
  for (int i = 0; i < 12; ++i) {
    findBody<san::Net>(project, "m")->notes.push_back({std::to_string(i)});
  }
  removeItems(project, {{"models", "m", "notes", "9"}, {"models", "m", "notes", "10"}});
  ASSERT_EQ(findBody<san::Net>(project, "m")->notes.size(), 10U);
  EXPECT_EQ(findBody<san::Net>(project, "m")->notes.back().text, "11");
}

}  // namespace
}  // namespace sojourn::editors
