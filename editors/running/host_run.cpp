#include "editors/running/host_run.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryFile>

namespace sojourn::editors {
namespace {

constexpr int betweenLooksMs = 50;
constexpr int patienceMs = 5000;

class Launch {
  Q_DECLARE_TR_FUNCTIONS(Launch)

 public:
  Launch(RelayReader& reader, const std::stop_token& stop) : reader_(reader), stop_(stop) {}

  /// Gives the reason for a failure.
  QString run(const std::vector<RemoteHost>& hosts, const std::string& assignment) {
    const QString launcher = QStandardPaths::findExecutable("mpirun");
    if (launcher.isEmpty()) {
      return tr(
          "mpirun was not found. Install Open MPI, or switch off \"Solve on these hosts\" in "
          "the solver's settings");
    }
    const QString folder = QCoreApplication::applicationDirPath();
    const QString program = QStandardPaths::findExecutable("sojourn", {folder});
    if (program.isEmpty()) {
      return tr("solving on hosts needs the program sojourn in %1").arg(folder);
    }
    QTemporaryFile file;
    if (!file.open() || file.write(assignment.data(), std::ssize(assignment)) < 0 ||
        !file.flush()) {
      return tr("a temporary file cannot be written: %1").arg(file.errorString());
    }
    process_.start(launcher, placement(hosts) << program << relayOption << file.fileName());
    if (!process_.waitForStarted()) {
      return tr("mpirun cannot be started: %1").arg(process_.errorString());
    }
    follow();
    return failure();
  }

 private:
  static QStringList placement(const std::vector<RemoteHost>& hosts) {
    QStringList places;
    int ranks = 0;
    for (const RemoteHost& host : hosts) {
      places.append(host.name + ':' + QString::number(host.ranks));
      ranks += host.ranks;
    }
    return {"--host", places.join(','), "-n", QString::number(ranks), "--bind-to", "none"};
  }

  void follow() {
    while (isRunning() && !stop_.stop_requested() && !reader_.hasEnded()) {
      listen();
    }
    // Rank 0 stops when its input ends. One that has not started has nothing to save.
    process_.closeWriteChannel();
    if (!reader_.hasStarted() || !endsSoon()) {
      process_.terminate();
    }
    if (!endsSoon()) {
      process_.kill();
      process_.waitForFinished();
    }
    listen();
  }

  bool isRunning() const { return process_.state() != QProcess::NotRunning; }

  bool endsSoon() {
    for (const QDeadlineTimer deadline(patienceMs); isRunning() && !deadline.hasExpired();) {
      listen();
    }
    return !isRunning();
  }

  void listen() {
    constexpr qsizetype mostKept = 16'384;
    process_.waitForReadyRead(betweenLooksMs);
    while (process_.canReadLine()) {
      if (const QByteArray line = process_.readLine();
          !reader_.take(line.trimmed().toStdString())) {
        complaints_ += line;
      }
    }
    complaints_ += process_.readAllStandardError();
    complaints_.truncate(mostKept);
  }

  // A message of Sojourn's own is the cause, and mpirun's are then about the consequences.
  QString complaint() const {
    constexpr qsizetype longest = 400;
    QStringList lines;
    for (const QString& line : QString::fromLocal8Bit(complaints_).split('\n')) {
      if (line.startsWith("sojourn: error: ")) {
        return line.section(' ', 2);
      }
      if (!line.startsWith("-----")) {
        lines.append(line);
      }
    }
    // Open MPI says this of every failure.
    static const QRegularExpression filler("Primary job terminated .*? has been aborted\\. ?");
    const QString text = lines.join(' ').simplified().remove(filler);
    if (text.isEmpty()) {
      return tr("it ended with the status %1").arg(process_.exitCode());
    }
    return text.size() > longest ? text.left(longest) + "…" : text;
  }

  QString failure() const {
    if (stop_.stop_requested() || !reader_.wasCutShort()) {
      return {};
    }
    return reader_.hasStarted()
               ? tr("the run on the hosts broke off: %1").arg(complaint())
               : tr("mpirun could not start the run on the hosts: %1").arg(complaint());
  }

  RelayReader& reader_;
  const std::stop_token& stop_;
  QProcess process_;
  QByteArray complaints_;
};

}  // namespace

std::optional<Diagnostic> solveOnHosts(const std::vector<RemoteHost>& hosts,
                                       const std::string& assignment, RelayReader& reader,
                                       const std::stop_token& stop) {
  const QString failure = Launch(reader, stop).run(hosts, assignment);
  return failure.isEmpty() ? std::nullopt
                           : std::optional(Diagnostic{Severity::Error, failure.toStdString()});
}

}  // namespace sojourn::editors
