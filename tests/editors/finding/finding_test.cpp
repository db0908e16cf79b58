#include <QApplication>
#include <QLineEdit>
#include <QTest>

#include "core/formalisms/pepa/pepa_model.h"
#include "editors/code/code_edit.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class Finding : public Studio {
 protected:
  void openSystem() { click("PEPA joined with a net"); }

  // Puts the cursor in the first such word of the field.
  void point(const QString& field, const QString& word) {
    click(field);
    auto* editor = qobject_cast<CodeEdit*>(widget(field));
    QTextCursor cursor = editor->textCursor();
    cursor.setPosition(static_cast<int>(editor->toPlainText().indexOf(word)) + 1);
    editor->setTextCursor(cursor);
  }

  static QString selectedCode() {
    const auto* editor = qobject_cast<CodeEdit*>(QApplication::focusWidget());
    return editor == nullptr ? QString() : editor->textCursor().selectedText();
  }

  // All names but the last must be refused.
  void renameTo(const QStringList& names) {
    whenDialogOpens([names](QWidget& dialog) {
      auto* line = dialog.findChild<QLineEdit*>();
      for (const QString& name : names) {
        EXPECT_TRUE(dialog.isVisible()) << name.toStdString();
        line->setText(name);
        QTest::keyClick(line, Qt::Key_Return);
      }
    });
    press(Qt::Key_F2);
  }
};

TEST_F(Finding, ASearchListsNamesCodeAndNotesAndGoesThere) {
  openSystem();
  press(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
  type("SERVICE\n");
  EXPECT_EQ(rowsOf("Found"),
            QStringList({"service | global 'service'",
                         "exponential(service) | model 'server', activity 'serve', delay",
                         "Jobs waiting or in service | reward 'length', description"}));
  clickRow("Found", "exponential");
  EXPECT_EQ(QApplication::focusWidget(), widget("rate"));
  EXPECT_EQ(selectedCode(), "service");
  type("2");
  waitFor([&] { return textOf("Number found") == "Found: 2"; });
  fill("Find in the project", "No arc leads\n");
  EXPECT_TRUE(textOf("Text").startsWith("No arc leads"));
  fill("Find in the project", "delay\n");
  EXPECT_EQ(rowsOf("Found"), QStringList()) << "the file's own words are not the user's";
  press(Qt::Key_Escape);
  EXPECT_EQ(findWidget("Found"), nullptr);
}

TEST_F(Finding, UsesOfAPlaceLeaveOutOthersOfItsName) {
  openSystem();
  clickRow("Project tree", "server");
  select({"models", "server", "places", "Jobs"});
  press(Qt::SHIFT | Qt::Key_F12);
  EXPECT_EQ(rowsOf("Found"),
            QStringList({"server.Jobs | model 'system', shared variable 'Jobs', 1",
                         "Jobs | model 'server', activity 'serve', input arc from 'Jobs'"}));
}

TEST_F(Finding, DefinitionsAreReachedIntoAndOutOfPepa) {
  openSystem();
  clickRow("Project tree", "sending");
  point("Rate", "On");
  press(Qt::Key_F12);
  EXPECT_EQ(QApplication::focusWidget(), widget("PEPA text"));
  EXPECT_EQ(selectedCode(), "On");
  point("PEPA text", "burst");
  auto* text = qobject_cast<CodeEdit*>(widget("PEPA text"));
  QTest::mouseClick(text->viewport(), Qt::LeftButton, Qt::ControlModifier,
                    text->cursorRect().center());
  settle();
  EXPECT_EQ(QApplication::focusWidget(), widget("Value of global 2"));
}

TEST_F(Finding, AListOfUsesOutlastsItsModel) {
  openSystem();
  clickRow("Project tree", "source");
  point("PEPA text", "arrive");
  press(Qt::SHIFT | Qt::Key_F12);
  EXPECT_EQ(textOf("Number found"), "Uses: 2");
  clickRow("Project tree", "source");
  press(QKeySequence::Delete);
  waitFor([&] { return textOf("Number found") == "Uses: 0"; });
}

TEST_F(Finding, APepaParameterIsRenamedFromItsText) {
  openSystem();
  const Project before = project();
  clickRow("Project tree", "source");
  point("PEPA text", "jobs");
  renameTo({"2x", "capacity", "Off", "queued"});
  EXPECT_EQ(textOf("PEPA text"),
            QString::fromStdString(before.models[1].body.get<PepaModel>().source)
                .replace("jobs", "queued"));
  EXPECT_EQ(checkedProblems(), Diagnostics());
  press(QKeySequence::Undo);
  EXPECT_EQ(project(), before);
}

TEST_F(Finding, AMemberIsRenamedFromAUseAndALocalOfItsNameStays) {
  openCase("markov/structured_places");
  select({"models", "line", "activities", "work"});
  point("rate", "kind");
  renameTo({"stages", "sort"});
  EXPECT_TRUE(project().declarations.starts_with(
      "struct Job { short sort; short stages; };\ndouble speed(int kind)"));
  EXPECT_EQ(checkedProblems(), Diagnostics());
  point("rate", "speed");
  press(Qt::Key_F12);
  EXPECT_EQ(QApplication::focusWidget(), widget("Declarations"));
  EXPECT_EQ(selectedCode(), "speed");
}

}  // namespace
}  // namespace sojourn::editors
