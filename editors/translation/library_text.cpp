#include "editors/translation/library_text.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <vector>

#include "core/language/phrases.h"
#include "editors/translation/text_of.h"
#include "solvers/output/table.h"

namespace sojourn::editors {
namespace {

struct Library {
  Q_DECLARE_TR_FUNCTIONS(Library)

 public:
  /// As the library words them. Of two that fit a text, the first is taken.
  static constexpr const char* phrases[] = {
      // What formalisms call their names
      QT_TR_NOOP("place"),
      QT_TR_NOOP("shared variable"),
      QT_TR_NOOP("part"),
      QT_TR_NOOP("process"),
      QT_TR_NOOP("parameter"),
      QT_TR_NOOP("action"),
      QT_TR_NOOP("passive rate"),
      QT_TR_NOOP("population"),
      // Measures and statistics
      QT_TR_NOOP("steady state"),
      QT_TR_NOOP("first time"),
      QT_TR_NOOP("at %1"),
      QT_TR_NOOP("over [%1]"),
      QT_TR_NOOP("average over [%1]"),
      QT_TR_NOOP("mean"),
      QT_TR_NOOP("variance"),
      QT_TR_NOOP("P(never)"),
      QT_TR_NOOP("P(ever)"),
      // Methods and their work
      QT_TR_NOOP("numerical"),
      QT_TR_NOOP("regenerative"),
      QT_TR_NOOP("discretized"),
      QT_TR_NOOP("simulation"),
      QT_TR_NOOP("numerical solution"),
      QT_TR_NOOP("regenerative solution"),
      QT_TR_NOOP("discretized solution"),
      QT_TR_NOOP("1 state"),
      QT_TR_NOOP("%1 states"),
      QT_TR_NOOP("1 transition"),
      QT_TR_NOOP("%1 transitions"),
      QT_TR_NOOP("1 replication"),
      QT_TR_NOOP("%1 replications"),
      QT_TR_NOOP("1 event"),
      QT_TR_NOOP("%1 events"),
      QT_TR_NOOP("stopped early"),
      // What a run was asked
      QT_TR_NOOP("all rewards"),
      QT_TR_NOOP("solver '%1'"),
      QT_TR_NOOP("study '%1'"),
      QT_TR_NOOP("connection '%1'"),
      // Options
      QT_TR_NOOP("Precision"),
      QT_TR_NOOP("Threads"),
      QT_TR_NOOP("Frozen rates"),
      QT_TR_NOOP("Most states"),
      QT_TR_NOOP("Linear method"),
      QT_TR_NOOP("Transient method"),
      QT_TR_NOOP("Most iterations"),
      QT_TR_NOOP("Coarsest step"),
      QT_TR_NOOP("Confidence"),
      QT_TR_NOOP("Seed"),
      QT_TR_NOOP("Fewest replications"),
      QT_TR_NOOP("Most replications"),
      QT_TR_NOOP("Most events"),
      QT_TR_NOOP("Relative error allowed (default %1)"),
      QT_TR_NOOP("Confidence level of intervals (default 0.95)"),
      QT_TR_NOOP("Run at least N replications (default 1000)"),
      QT_TR_NOOP("Run at most N replications"),
      QT_TR_NOOP("Simulate at most about N events"),
      QT_TR_NOOP("Seed of the random numbers (default 1)"),
      QT_TR_NOOP("Keep each exponential rate as it was when its activity started"),
      QT_TR_NOOP("Give up on a chain with more states (default 3e7)"),
      QT_TR_NOOP("Lump symmetric states"),
      QT_TR_NOOP("For steady states and first times"),
      QT_TR_NOOP("For measures in time"),
      QT_TR_NOOP("Cap the steps of each numerical method"),
      QT_TR_NOOP("Coarsest step in time for general delays (default: chosen to fit them)"),
      QT_TR_NOOP("Threads to use (default 0: one for each core)"),
      // Parameters of distributions
      QT_TR_NOOP("rate"),
      QT_TR_NOOP("rate1"),
      QT_TR_NOOP("rate2"),
      QT_TR_NOOP("value"),
      QT_TR_NOOP("low"),
      QT_TR_NOOP("high"),
      QT_TR_NOOP("stages"),
      QT_TR_NOOP("shape"),
      QT_TR_NOOP("scale"),
      QT_TR_NOOP("mode"),
      QT_TR_NOOP("age"),
      QT_TR_NOOP("trials"),
      QT_TR_NOOP("successes"),
      QT_TR_NOOP("values"),
      QT_TR_NOOP("weights"),
      // Designs
      QT_TR_NOOP("full factorial"),
      QT_TR_NOOP("fractional factorial of resolution %1"),
      QT_TR_NOOP("face-centred central composite"),
      QT_TR_NOOP("rotatable central composite"),
      QT_TR_NOOP("Latin hypercube"),
      // Tables of an analysis
      QT_TR_NOOP("Sensitivity of %1"),
      QT_TR_NOOP("Effects on %1 (%2 design)"),
      QT_TR_NOOP("Analysis of variance of %1"),
      QT_TR_NOOP("Best setting for %1: %2"),
      QT_TR_NOOP("Rounds of the connected models"),
      QT_TR_NOOP("global"),
      QT_TR_NOOP("derivative"),
      QT_TR_NOOP("interval"),
      QT_TR_NOOP("elasticity"),
      QT_TR_NOOP("term"),
      QT_TR_NOOP("effect"),
      QT_TR_NOOP("%1 % interval"),
      QT_TR_NOOP("coefficient"),
      QT_TR_NOOP("constant"),
      QT_TR_NOOP("aliased with %1"),
      QT_TR_NOOP("source"),
      QT_TR_NOOP("sum of squares"),
      QT_TR_NOOP("df"),
      QT_TR_NOOP("model"),
      QT_TR_NOOP("residual"),
      QT_TR_NOOP("lack of fit"),
      QT_TR_NOOP("pure error"),
      QT_TR_NOOP("total"),
      QT_TR_NOOP("predicted"),
      QT_TR_NOOP("solved there"),
      QT_TR_NOOP("round"),
      QT_TR_NOOP("change"),
      QT_TR_NOOP("R^2 %1, adjusted %2, predicted %3; residual deviation %4"),
      QT_TR_NOOP("R^2 %1, adjusted %2; residual deviation %3"),
      QT_TR_NOOP("Confirmed."),
      QT_TR_NOOP("NOT CONFIRMED: %1"),
      QT_TR_NOOP("NOT CONVERGED"),
      QT_TR_NOOP("NOT CONVERGED: %1"),
      // Other tools' files
      QT_TR_NOOP("PEPA models"),
      QT_TR_NOOP("JANI models"),
      QT_TR_NOOP("Möbius projects"),
      QT_TR_NOOP("GreatSPN projects"),
      QT_TR_NOOP("PNML nets"),
      QT_TR_NOOP("PNML for PIPE"),
  };

  static QString groupSeparator() { return tr(",", "between the thousands of a count"); }
};

struct Phrase {
  const char* source;
  QRegularExpression pattern;
};

std::vector<Phrase> compiledPhrases() {
  const QRegularExpression leadingNumber(R"(^\\%1)");
  const QRegularExpression placeholder(R"(\\%\d)");
  std::vector<Phrase> phrases;
  for (const char* source : Library::phrases) {
    const QString pattern = QRegularExpression::escape(source)
                                .replace(leadingNumber, R"((\d\S*))")
                                .replace(placeholder, "(.+?)");
    phrases.push_back({source, QRegularExpression(QRegularExpression::anchoredPattern(pattern))});
  }
  return phrases;
}

/// `inner` is given what stands for each placeholder, and its number.
template <typename Inner>
QString translated(const QString& english, const Inner& inner) {
  static const std::vector<Phrase> phrases = compiledPhrases();
  for (const Phrase& phrase : phrases) {
    if (const auto match = phrase.pattern.match(english); match.hasMatch()) {
      // In one pass, since what is put in may itself hold a '%'.
      QString text = Library::tr(phrase.source);
      for (qsizetype at = text.size() - 2; at >= 0; --at) {
        if (const int number = text[at + 1].digitValue(); text[at] == '%' && number > 0) {
          text.replace(at, 2, inner(match.captured(number), number));
        }
      }
      return text;
    }
  }
  return english;
}

QString translated(const QString& english) {
  return translated(english, [](const QString& part, int /*number*/) { return part; });
}

/// "up, at 2, variance", of which the first word is the user's.
QString translatedResult(const QString& english) {
  QStringList parts = english.split(QRegularExpression(", (?=[A-Za-z])"));
  for (qsizetype i = 1; i < parts.size(); ++i) {
    parts[i] = translated(parts[i]);
  }
  return parts.join(", ");
}

}  // namespace

QString libraryText(std::string_view english) { return translated(textOf(english)); }

QString libraryHelp(std::string_view english) {
  return translated(textOf(english), [](const QString& list, int /*number*/) {
    QStringList parts = list.split(", ");
    for (QString& part : parts) {
      part = part.section(' ', 0, 0) + ' ' + translated(part.section(' ', 1));
    }
    return parts.join(", ");
  });
}

QString libraryResult(std::string_view english) { return translatedResult(textOf(english)); }

QString libraryTitle(std::string_view english) {
  return translated(textOf(english), [](const QString& part, int number) {
    return number == 1 ? translatedResult(part) : translated(part);
  });
}

QString libraryWork(std::string_view english) {
  const QString work = textOf(english);
  QStringList parts = work.section(": ", 1).split(", ");
  for (QString& part : parts) {
    part = translated(part.replace(',', Library::groupSeparator()));
  }
  return translated(work.section(": ", 0, 0)) + ": " + parts.join(", ");
}

QString libraryRequest(std::string_view english) {
  QStringList parts = textOf(english).split(", ");
  for (QString& part : parts) {
    // A single word is the name of a reward.
    part = part.contains(' ') ? translated(part) : part;
  }
  return parts.join(", ");
}

QString countText(std::uint64_t count) {
  return textOf(withThousands(count)).replace(',', Library::groupSeparator());
}

}  // namespace sojourn::editors
