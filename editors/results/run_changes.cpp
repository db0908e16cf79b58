#include "editors/results/run_changes.h"

#include "editors/translation/text_of.h"
#include "solvers/runs/comparison.h"

namespace sojourn::editors {
namespace {

struct RunChanges {
  Q_DECLARE_TR_FUNCTIONS(RunChanges)
};

QString runChangeText(const RunChange& change) {
  const QString subject = textOf(change.subject);
  switch (change.kind) {
    case RunChange::Kind::Replaced:
      return QString("%1: %2 → %3").arg(subject, textOf(change.before), textOf(change.after));
    case RunChange::Kind::Changed:
      return RunChanges::tr("%1: changed").arg(subject);
    case RunChange::Kind::Added:
      return RunChanges::tr("%1: added").arg(subject);
    case RunChange::Kind::Removed:
      return RunChanges::tr("%1: removed").arg(subject);
    case RunChange::Kind::Reordered:
      return RunChanges::tr("%1: in another order").arg(subject);
    case RunChange::Kind::Unknown:
      break;
  }
  return RunChanges::tr(
      "the project or a study's table changed, in ways that these runs may not have recorded");
}

}  // namespace

QString describeChanges(const Run& run, const Overlays& others, qsizetype most) {
  QStringList lines;
  for (const auto& [number, other] : others) {
    if (other->file == run.file) {
      continue;
    }
    QStringList changes;
    for (const RunChange& change : changesBetween(other->header, *other, run.header, run)) {
      changes.append(runChangeText(change));
    }
    if (const qsizetype rest = changes.size() - most; rest > 0) {
      changes = changes.first(most) << RunChanges::tr("and %1 more").arg(rest);
    }
    lines.append(RunChanges::tr("From %1 to this run: %2")
                     .arg(runName(*other, number),
                          changes.isEmpty() ? RunChanges::tr("the same project and settings")
                                            : changes.join("; ")));
  }
  return lines.join('\n');
}

}  // namespace sojourn::editors
