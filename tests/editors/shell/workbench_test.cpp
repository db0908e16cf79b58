#include <QApplication>
#include <QLabel>
#include <QSet>
#include <QSettings>
#include <QStatusBar>
#include <QTabBar>
#include <QTest>
#include <QTreeWidget>

#include "core/project/formalism.h"
#include "editors/canvas/canvas_editor.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/library.h"
#include "editors/shell/name_groups.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class Working : public Studio {
 protected:
  EditorTabs& tabs() const { return *window_->findChild<EditorTabs*>(); }
  QTreeWidget& tree() const { return *qobject_cast<QTreeWidget*>(widget("Project tree")); }

  std::vector<ItemPath> selection() const {
    return qobject_cast<CanvasEditor*>(tabs().currentWidget())->selection();
  }

  QString openQueueWith(const QByteArray& more) {
    QString file = folder_.filePath("queue.sojourn");
    write(file, contentsOf(caseFile("markov/finite_queue")) + more);
    window_->open(file);
    settle();
    return file;
  }

  bool isInSight(const QString& name) const {
    const QTreeWidgetItem* row = tree().findItems(name, Qt::MatchRecursive).value(0);
    const QRect place = tree().visualItemRect(row);
    return place.isValid() && tree().viewport()->rect().contains(place.center());
  }

  // What is written in the colour of errors.
  QStringList errorsShown() const {
    QStringList errors;
    for (const QLabel* label : window_->findChildren<QLabel*>()) {
      if (label->isVisible() && label->foregroundRole() == QPalette::BrightText) {
        errors << label->text();
      }
    }
    errors.removeAll("");
    return errors;
  }

  const ItemPath serve_{"models", "queue", "activities", "serve"};
};

TEST_F(Working, DeleteActsOnWhatLooksSelected) {
  openQueueWith("[models.other]\nkind = 'san'\n");
  const std::vector<std::function<void()>> waysToTheTree = {
      [&] {
        clickRow("Project tree", "other");
        clickRow("Project tree", "queue");
      },
      [&] {
        clickRow("Project tree", "other");
        QTest::mouseClick(tabs().tabBar(), Qt::LeftButton, {},
                          tabs().tabBar()->tabRect(0).center());
      },
      [&] { clickRow("Project tree", "Solvers"); },
      [&] { widget("Project tree")->setFocus(Qt::TabFocusReason); }};
  for (const auto& go : waysToTheTree) {
    select(serve_);
    go();
    press(QKeySequence::Delete);
    ASSERT_EQ(project().models.size(), 2U);
    EXPECT_EQ(namesOf(net().activities), std::vector<std::string>{"arrive"});
    press(QKeySequence::Undo);
  }
  clickRow("Project tree", "other");
  clickRow("Project tree", "Rewards");
  press(QKeySequence::Delete);
  ASSERT_EQ(project().models.size(), 2U) << "folding a heading chooses nothing";
  clickRow("Project tree", "other");
  press(QKeySequence::Delete);
  EXPECT_EQ(namesOf(project().models), std::vector<std::string>{"queue"});
  EXPECT_TRUE(window_->statusBar()->currentMessage().startsWith("Deleted other"));
}

TEST_F(Working, UndoAndRedoShowWhatTheyChange) {
  openQueueWith("");
  select(serve_);
  fill("rate", "2");
  select({"models", "queue", "places", "Jobs"});
  clickRow("Project tree", "Declarations");
  fill("Declarations", "const int n = 1;");
  clickRow("Project tree", "length");
  fill("Distribution at", "3");
  solve();
  ASSERT_EQ(tabs().currentItem(), ItemPath{"results"});

  press(QKeySequence::Undo);
  EXPECT_EQ(QApplication::focusWidget(), widget("Distribution at"));
  EXPECT_EQ(window_->statusBar()->currentMessage(), "Undone: Change “Distribution at”");
  press(QKeySequence::Undo);
  EXPECT_EQ(tabs().currentItem(), ItemPath{"declarations"});
  press(QKeySequence::Undo);
  EXPECT_EQ(selection(), std::vector<ItemPath>{serve_});
  EXPECT_EQ(textOf("rate"), "1");

  chooseFromMenu({"File", "Close Tab"});
  clickRow("Project tree", "Results");
  press(QKeySequence::Redo);
  EXPECT_EQ(textOf("rate"), "2");
}

TEST_F(Working, TabsAndTheChosenStudyAreRememberedForEachProject) {
  const QString file = openQueueWith(
      "[studies.few]\nkind = 'range'\nvalues.K = [1]\n[studies.many]\nkind = 'range'\nvalues.K = "
      "[9]\n[solvers.first]\nstudy = 'few'\n[solvers.second]\n");
  const QByteArray saved = contentsOf(file);
  clickRow("Project tree", "length");
  clickRow("Project tree", "Globals");
  clickRow("Project tree", "length");
  choose("Solver to use", "second");
  choose("Study to solve", "many");
  const std::vector<ItemPath> open = tabs().items();
  openCase("markov/structured_places");
  EXPECT_EQ(tabs().count(), 1);

  restart();
  window_->open(file);
  EXPECT_EQ(tabs().items(), open);
  EXPECT_EQ(tabs().currentItem(), (ItemPath{"rewards", "length"}));
  EXPECT_EQ(textOf("Solver to use"), "second");
  EXPECT_EQ(textOf("Study to solve"), "many");
  EXPECT_EQ(contentsOf(file), saved);

  restart();
  openQueueWith("");
  EXPECT_EQ(textOf("Study to solve"), "No study") << "what is gone is passed over";
}

TEST_F(Working, ALargeProjectFoldsGroupsAndFilters) {
  QByteArray more = "[studies.sweep]\nkind = 'range'\n[solvers.exact]\n";
  for (int i = 0; i < 48; ++i) {
    const QByteArray name = i < 24 ? "m" + QByteArray::number(i) + "x" + "_SteadyStateOfThePlant"
                                   : QByteArray(1, char('a' + i - 24)) + "loss";
    more += "[rewards." + name + "]\nrate = 'Jobs'\nsteady_state = true\n";
  }
  openQueueWith(more);
  EXPECT_TRUE(isInSight("sweep") && isInSight("exact") && isInSight("length"));
  EXPECT_FALSE(isInSight("m0x_SteadyStateOfThePlant"));
  clickRow("Project tree", "…_SteadyStateOfThePlant (24)");
  EXPECT_TRUE(isInSight("m0x_SteadyStateOfThePlant"));
  clickRow("Project tree", "Rewards");
  EXPECT_TRUE(isInSight("exact") && !isInSight("length"));

  fill("Filter the project tree", "XLOSS");
  EXPECT_TRUE(isInSight("xloss") && !isInSight("sweep"));
  press(Qt::Key_Return);
  EXPECT_EQ(tabs().currentItem(), (ItemPath{"rewards", "xloss"}));
  clickRow("Project tree", "xloss");
  press(Qt::Key_F2);
  type("xloss2\n");
  EXPECT_EQ(project().rewards.back().name, "xloss2");
}

TEST(NameGroups, HoldEveryNameOnce) {
  QStringList names;
  for (int i = 0; i < 60; ++i) {
    names << QString(i % 3 == 0 ? "pump_%1" : (i % 3 == 1 ? "q%1_rate" : "X%1")).arg(i);
    QStringList listed;
    const std::function<void(const std::vector<NameEntry>&)> list = [&](const auto& entries) {
      for (const NameEntry& entry : entries) {
        listed << entry.name;
        list(entry.members);
      }
    };
    list(groupNames(names));
    listed.removeAll("");
    EXPECT_EQ(listed.size(), names.size());
    EXPECT_EQ(QSet(listed.begin(), listed.end()), QSet(names.begin(), names.end()));
    EXPECT_LE(groupNames(names).size(), 8U);
  }
}

TEST_F(Working, EmptyProblemsAndAnIdleInspectorGiveWay) {
  QSettings().clear();
  restart();
  openQueueWith("");
  checkedProblems();
  const QSize roomy = tabs().size();
  EXPECT_EQ(findWidget("Inspector"), nullptr);
  EXPECT_GT(roomy.width(), 1100);
  EXPECT_EQ(widget("Problems")->height(), 0);

  select(serve_);
  fill("rate", "unknown");
  checkedProblems();
  EXPECT_GT(widget("Problems")->height(), 40);
  EXPECT_GT(widget("Inspector")->width(), 250);
  fill("rate", "1");
  checkedProblems();
  clickCanvas({5, 5});
  EXPECT_EQ(tabs().size(), roomy);

  click("Edit the model's name, description and settings");
  type("line\n");
  EXPECT_EQ(project().models[0].name, "line");
}

TEST_F(Working, NoPageOfAnyExampleShowsAnError) {
  click("New project");
  for (const Example& example : examples()) {
    SCOPED_TRACE(example.title.toStdString());
    window_->workspace().document.reset(example.project);
    EXPECT_EQ(checkedProblems(), Diagnostics());
    for (const TreeSection& section : window_->workspace().registry.sections) {
      std::vector<ItemPath> pages = {section.path};
      for (const auto& name :
           section.names ? section.names(project()) : std::vector<std::string>()) {
        pages.push_back(section.path / name);
      }
      for (const ItemPath& page : pages) {
        emit window_->workspace().openRequested(page);
        settle();
        if (page.size() == 2 && page[0] == "studies") {
          waitFor(
              [&] { return !textOf("Size of the study").isEmpty() || !errorsShown().isEmpty(); });
        }
        EXPECT_EQ(errorsShown(), QStringList()) << describe(page);
        const ModelDefinition* model = findNamed(project().models, page.back());
        if (model == nullptr || page[0] != "models") {
          continue;
        }
        for (const ItemList& list : model->body.formalism().lists) {
          forEachItem(model->body, list, [&](const std::string& name, Comments*) {
            select(page / list.key / name);
            EXPECT_EQ(errorsShown(), QStringList()) << describe(page / list.key / name);
          });
        }
      }
    }
  }
}

TEST_F(Working, TheSharingTableListsOnlyWhatCanBeShared) {
  click("PEPA joined with a net");
  EXPECT_EQ(rowsOf("Sharing"), QStringList{"Jobs | jobs | plain place = 0"});
}

}  // namespace
}  // namespace sojourn::editors
