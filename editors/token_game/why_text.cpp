#include "editors/token_game/why_text.h"

#include <QCoreApplication>

#include "editors/token_game/token_game.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

struct Why {
  Q_DECLARE_TR_FUNCTIONS(Why)
};

using Condition = EnablingCondition::Kind;

QString withReadings(const QString& text, const debugger::Check& check) {
  QStringList values;
  for (const debugger::Reading& reading : check.readings) {
    values << textOf(reading.name + " = " + reading.value.substr(0, 200));
  }
  return values.isEmpty() ? text : Why::tr("%1, as %2").arg(text, values.join(", "));
}

QString truthText(const debugger::Check& check) {
  return check.truth == debugger::Check::Truth::Holds ? Why::tr("true") : Why::tr("false");
}

QString codeText(const debugger::Check& check) {
  const QString code = textOf(check.code).simplified();
  const bool hasStatements = code.contains(';');
  return withReadings(
      hasStatements
          ? Why::tr("the predicate of %1 is %2").arg(textOf(check.subject), truthText(check))
          : Why::tr("%1 is %2").arg(code, truthText(check)),
      check);
}

QString arcText(const debugger::Check& check) {
  const debugger::Reading& count = check.readings.at(1);
  const QString needed =
      textOf(count.name == count.value ? count.value : count.name + " = " + count.value);
  const QString text = check.condition == Condition::InputArc
                           ? Why::tr("%1 holds %2, and the arc needs %3")
                           : Why::tr("%1 holds %2, and the inhibitor arc needs fewer than %3");
  return text.arg(textOf(check.subject), textOf(check.readings[0].value), needed);
}

QString conditionText(const debugger::Check& check) {
  const bool holds = check.truth == debugger::Check::Truth::Holds;
  switch (check.condition) {
    case Condition::InputArc:
    case Condition::InhibitorArc:
      return arcText(check);
    case Condition::Presence:
      return withReadings(
          (holds ? Why::tr("a component offers %1") : Why::tr("no component offers %1"))
              .arg(textOf(check.code)),
          check);
    case Condition::Rate:
      return withReadings(Why::tr("the rate of %1 is 0").arg(textOf(check.code)), check);
    case Condition::Agreement:
      return withReadings(holds ? Why::tr("the partners send the same value")
                                : Why::tr("the partners send different values"),
                          check);
    default:
      return codeText(check);
  }
}

QString standingText(const debugger::Check& check) {
  if (check.truth == debugger::Check::Truth::Unknown) {
    return Why::tr("%1 cannot be evaluated here: %2")
        .arg(textOf(check.code).simplified(), textOf(check.error));
  }
  return check.kind == debugger::Check::Kind::Condition ? conditionText(check) : codeText(check);
}

QString rivalsText(const TokenGame& game, const std::vector<std::size_t>& rivals) {
  constexpr std::size_t mostNamed = 3;
  QStringList names;
  for (std::size_t i = 0; i < std::min(rivals.size(), mostNamed); ++i) {
    names << game.nameOfAction(rivals[i]);
  }
  return names.join(", ") + (rivals.size() > mostNamed ? ", …" : "");
}

QString notEnabledText(const std::vector<debugger::Check>& checks) {
  const debugger::Check* failure = debugger::firstFailure(checks);
  if (failure == nullptr || failure->kind == debugger::Check::Kind::Member ||
      failure->kind == debugger::Check::Kind::Way) {
    return Why::tr("Not enabled");
  }
  for (const debugger::Check& check : checks) {
    if (check.kind == debugger::Check::Kind::Member &&
        check.truth == debugger::Check::Truth::Fails) {
      return Why::tr("Waits for %1: %2").arg(textOf(check.subject), standingText(*failure));
    }
  }
  return Why::tr("Not enabled: %1").arg(standingText(*failure));
}

}  // namespace

QString verdictText(const TokenGame& game, std::size_t action, const debugger::Explanation& why) {
  using Verdict = debugger::Explanation::Verdict;
  const Stepper::ActionState& state = game.actions().at(action);
  switch (why.verdict) {
    case Verdict::CanFire:
      return state.due ? Why::tr("Enabled, and due at %1").arg(gameNumber(*state.due))
                       : Why::tr("Can fire");
    case Verdict::NotEnabled:
      return notEnabledText(why.checks);
    case Verdict::NotChosen:
      return Why::tr("Enabled, but its group %1 has chosen another")
          .arg(textOf(state.passedOverBy));
    case Verdict::InstantaneousFirst:
      return Why::tr("Enabled, but an instantaneous activity goes first: %1")
          .arg(rivalsText(game, why.rivals));
    case Verdict::Outranked:
      return Why::tr("Enabled with rank %1, but outranked by %2 with rank %3")
          .arg(gameNumber(why.rank), rivalsText(game, why.rivals), gameNumber(why.rivalRank));
    case Verdict::NoWeight:
      return Why::tr("Enabled, but its weight is 0 against %1").arg(rivalsText(game, why.rivals));
    case Verdict::NoRate:
      return Why::tr("Enabled, but its rate is 0");
    case Verdict::NeverDue:
      return Why::tr("Enabled, but its delay never ends");
    case Verdict::Faulty:
      break;
  }
  return Why::tr("Code that decides this fails in this marking");
}

QString checkText(const debugger::Check& check) {
  using Kind = debugger::Check::Kind;
  const QString subject = textOf(check.subject);
  if (check.kind == Kind::Member || check.kind == Kind::Way) {
    return (check.kind == Kind::Member ? Why::tr("Partner %1") : Why::tr("Alternative %1"))
        .arg(subject);
  }
  // Where its parts are listed, they show what it read.
  debugger::Check whole = check;
  if (!check.parts.empty() && check.parts[0].kind != Kind::Branch) {
    whole.readings.clear();
  }
  if (check.kind != Kind::Condition || check.condition == Condition::InputArc ||
      check.condition == Condition::InhibitorArc) {
    return standingText(whole);
  }
  return (check.condition == Condition::Predicate ? Why::tr("Gate %1").arg(subject) : subject) +
         ": " + standingText(whole);
}

QString sharingText(const QString& name, const debugger::VariableReport& report) {
  QStringList sharers = textsOf(report.sharedWith);
  if (report.sharedByReplicas) {
    sharers.prepend(Why::tr("other instances of this model"));
  }
  if (!sharers.isEmpty()) {
    return Why::tr("%1 is shared with %2").arg(name, sharers.join(", "));
  }
  if (report.ownInEachReplica) {
    return Why::tr("%1 is not shared: each instance has its own").arg(name);
  }
  return report.namesakes.empty() ? Why::tr("%1 is not shared").arg(name) : QString();
}

}  // namespace sojourn::editors
