#include <QAbstractButton>
#include <QFile>
#include <QLibraryInfo>
#include <QMenuBar>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <map>

#include "core/exchange/importers.h"
#include "editors/translation/language.h"
#include "editors/translation/library_text.h"
#include "solvers/methods.h"
#include "solvers/option_table.h"
#include "solvers/output/table.h"
#include "solvers/output/text_table.h"
#include "solvers/results/result_key.h"
#include "tests/editors/shell/studio.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

struct Message {
  QString source;
  QStringList translations;  // One for each plural form.
  bool finished = true;
};

QString inCheckout(const QString& path) { return test::sourcePath(path.toStdString()).c_str(); }

/// By context, source and comment.
std::map<QString, Message> messagesIn(const QString& path) {
  QFile file(path);
  EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << qPrintable(path);
  std::map<QString, Message> messages;
  QString context;
  QString key;
  QString source;
  bool plural = false;
  for (QXmlStreamReader xml(&file); !xml.atEnd();) {
    const QString tag =
        xml.readNext() == QXmlStreamReader::StartElement ? xml.name().toString() : "";
    if (tag == "name") {
      context = xml.readElementText();
    } else if (tag == "message") {
      plural = xml.attributes().hasAttribute("numerus");
    } else if (tag == "source") {
      source = xml.readElementText();
      key = context + ": " + source;
    } else if (tag == "comment") {
      key += " (" + xml.readElementText() + ")";
    } else if (tag == "translation") {
      messages[key] = {source, {}, !xml.attributes().hasAttribute("type")};
    }
    if (tag == (plural ? "numerusform" : "translation")) {
      messages[key].translations.append(xml.readElementText());
    }
  }
  return messages;
}

std::map<QString, Message> messagesOf(const QString& language) {
  return messagesIn(inCheckout("translations/sojourn_" + language + ".ts"));
}

/// What a translation must keep: placeholders, a mnemonic, patterns of files and decimal numbers.
QStringList fixedPartsOf(const QString& text) {
  QStringList parts;
  for (const auto& match : QRegularExpression(R"(%[\dn]|&|\*[.\w]*|\d\.\d+)").globalMatch(text)) {
    parts.append(match.captured());
  }
  parts.sort();
  return parts;
}

TEST(Translations, HoldEveryStringOfTheSources) {
  const QTemporaryDir folder;
  QProcess lupdate;
  lupdate.setWorkingDirectory(inCheckout("."));
  lupdate.start(QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lupdate",
                {"-I", ".", "editors", "app/gui", "-ts", folder.filePath("now.ts")});
  ASSERT_TRUE(lupdate.waitForFinished());
  const auto wanted = messagesIn(folder.filePath("now.ts"));
  ASSERT_GT(wanted.size(), 1000U);
  for (const QString& language : availableLanguages()) {
    const auto held = messagesOf(language);
    for (const auto& [key, message] : wanted) {
      EXPECT_TRUE(held.contains(key))
          << qPrintable(language + " lacks " + key) << "; see docs/translating.md";
    }
  }
}

TEST(Translations, AreFinishedAndKeepTheirPlaceholders) {
  ASSERT_EQ(availableLanguages().mid(0, 3), QStringList({"en", "de", "it"}));
  for (const QString& language : availableLanguages().mid(1)) {
    for (const auto& [key, message] : messagesOf(language)) {
      SCOPED_TRACE(qPrintable(language + ", " + key));
      EXPECT_TRUE(message.finished && !message.translations.isEmpty());
      for (const QString& translation : message.translations) {
        EXPECT_FALSE(translation.isEmpty());
        EXPECT_EQ(fixedPartsOf(translation).join(' '), fixedPartsOf(message.source).join(' '));
      }
    }
  }
}

TEST(Translations, FollowTheSystemsOrderOfLanguages) {
  EXPECT_EQ(bestLanguage({"de-CH", "it"}), "de");
  EXPECT_EQ(bestLanguage({"fr-FR", "it-IT", "de"}), "it");
  EXPECT_EQ(bestLanguage({"en-GB", "de"}), "en");
  EXPECT_EQ(bestLanguage({"C"}), "en");
}

TEST(Translations, ReachTheLibrarysLabelsButNotNamesOrNumbers) {
  const Result result{.reward = "mean",
                      .measure = Measure::Average,
                      .time = {0, 2.5},
                      .statistic = Statistic::Variance};
  Experiment experiment;
  experiment.method = "numerical";
  experiment.states = 1234;
  experiment.transitions = 1;
  Analysis analysis;
  analysis.sensitivities.emplace_back().result = result;
  EXPECT_EQ(libraryWork(describeWork(experiment)).toStdString(), describeWork(experiment));

  const auto german = installLanguage("de");
  EXPECT_EQ(libraryResult(describeResult(result)), "mean, Mittel über [0, 2.5], Varianz");
  EXPECT_EQ(libraryTitle(analysisTables(analysis).at(0).title),
            "Sensitivität von mean, Mittel über [0, 2.5], Varianz");
  EXPECT_EQ(libraryWork(describeWork(experiment)),
            "numerisch: 1\u00a0234 Zustände, 1 Übergang, 0.00 s");
  EXPECT_EQ(libraryText("NOT CONFIRMED: %1 of 5 %"), "NICHT BESTÄTIGT: %1 of 5 %");
  for (const SolverOption& option : solverOptions()) {
    EXPECT_TRUE(option.key == "method" || libraryText(option.help).toStdString() != option.help)
        << option.help;
  }
  for (const Solver& solver : solvers()) {
    EXPECT_NE(libraryText(solver.title).toStdString(), solver.title);
  }
  for (const Importer& importer : importers()) {
    EXPECT_NE(libraryText(importer.title).toStdString(), importer.title);
  }
}

void expectUniqueMnemonics(const QList<QAction*>& actions) {
  std::map<QString, QString> taken;
  for (const QAction* action : actions) {
    if (const QString key = QKeySequence::mnemonic(action->text()).toString(); !key.isEmpty()) {
      EXPECT_TRUE(taken.emplace(key, action->text()).second)
          << qPrintable(action->text() + " and " + taken[key]);
    }
    if (action->menu() != nullptr) {
      expectUniqueMnemonics(action->menu()->actions());
    }
  }
}

using Languages = Studio;

TEST_F(Languages, GiveEachCommandOfAMenuItsOwnLetter) {
  for (const QString& language : availableLanguages()) {
    SCOPED_TRACE(qPrintable(language));
    const auto installed = installLanguage(language);
    restart();
    window_->open(inCheckout("resources/examples/pepa_with_net.sojourn"));
    std::vector<ItemPath> tabs = {{"results"}, {"states"}};
    for (const std::string& model : namesOf(project().models)) {
      tabs.push_back({"models", model});
    }
    ASSERT_GE(tabs.size(), 5U);
    for (const ItemPath& tab : tabs) {
      emit window_->workspace().openRequested(tab);
      expectUniqueMnemonics(window_->menuBar()->actions());
    }
  }
}

TEST_F(Languages, AreChosenForTheNextStart) {
  QString told;
  whenDialogOpens([&](QWidget& dialog) {
    told = dynamic_cast<QMessageBox&>(dialog).text();
    dialog.close();
  });
  chooseFromMenu({"View", "Language", "Deutsch"});
  EXPECT_TRUE(told.contains("ab dem nächsten Start") && told.contains("Sprachmodell"));

  const auto installed = installLanguage(languageToUse());
  restart();
  EXPECT_EQ(window_->menuBar()->actions().first()->text(), "&Datei");
  const QMessageBox box(QMessageBox::NoIcon, {}, {}, QMessageBox::Cancel);
  EXPECT_EQ(box.buttons().first()->text().remove('&'), "Abbrechen");
}

}  // namespace
}  // namespace sojourn::editors
