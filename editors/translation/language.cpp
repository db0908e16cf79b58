#include "editors/translation/language.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTranslator>

namespace sojourn::editors {
namespace {

struct Language {
  Q_DECLARE_TR_FUNCTIONS(Language)
};

constexpr auto languageKey = "view/language";
constexpr auto folder = ":/translations";
constexpr auto englishCode = "en";

/// Empty where the window follows the system.
QString chosenLanguage() {
  const QString code = QSettings().value(languageKey).toString();
  return availableLanguages().contains(code) ? code : QString();
}

/// As QT_TRANSLATE_NOOP3 makes it.
struct Message {
  const char* source;
  const char* comment;
};

/// The message in a language that need not be the window's.
QString inLanguage(const QString& code, Message message) {
  QTranslator translator;
  const QString text = translator.load("sojourn_" + code, folder)
                           ? translator.translate("Language", message.source, message.comment)
                           : QString();
  return text.isEmpty() ? message.source : text;
}

void choose(const QString& code, QWidget& window) {
  QSettings().setValue(languageKey, code);
  const Message when = QT_TRANSLATE_NOOP3(
      "Language", "Sojourn will be in English from its next start.", "name your own language");
  const Message origin = QT_TRANSLATE_NOOP3(
      "Language",
      "The translations were written by a language model. The manual, the examples and messages "
      "about a model stay in English. Numbers keep the decimal point.",
      "shown when a language is chosen");
  const QString next = languageToUse();
  QMessageBox::information(&window, Language::tr("Language"),
                           inLanguage(next, when) + "\n\n" + inLanguage(next, origin));
}

}  // namespace

QStringList availableLanguages() {
  QStringList codes{englishCode};
  for (const QFileInfo& file : QDir(folder).entryInfoList({"sojourn_*.qm"})) {
    codes.append(file.baseName().section('_', 1));
  }
  codes.removeDuplicates();
  return codes;
}

QString bestLanguage(const QStringList& preferred) {
  const QStringList available = availableLanguages();
  for (QString tag : preferred) {
    tag.replace('-', '_');
    for (const QString& code : {tag, tag.section('_', 0, 0)}) {
      if (available.contains(code)) {
        return code;
      }
    }
  }
  return englishCode;
}

QString languageToUse() {
  const QString chosen = chosenLanguage();
  return chosen.isEmpty() ? bestLanguage(QLocale::system().uiLanguages()) : chosen;
}

std::unique_ptr<QObject> installLanguage(const QString& code) {
  auto owner = std::make_unique<QObject>();
  const auto install = [&](const QString& name, const QString& place) {
    auto* translator = new QTranslator(owner.get());
    if (translator->load(name + code, place)) {
      QCoreApplication::installTranslator(translator);
    }
  };
  install("qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
  install("sojourn_", folder);
  return owner;
}

void addLanguageMenu(QMenu& parent, QWidget& window) {
  QMenu* menu = parent.addMenu(Language::tr("Lang&uage"));
  auto* group = new QActionGroup(menu);
  const auto add = [&](const QString& text, const QString& code) {
    QAction* action = menu->addAction(text, menu, [code, &window] { choose(code, window); });
    action->setCheckable(true);
    action->setChecked(code == chosenLanguage());
    group->addAction(action);
  };
  add(Language::tr("As the &System"), {});
  const Message name = QT_TRANSLATE_NOOP3("Language", "English", "name your own language");
  for (const QString& code : availableLanguages()) {
    add(inLanguage(code, name), code);
  }
}

}  // namespace sojourn::editors
