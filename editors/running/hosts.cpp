#include "editors/running/hosts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSettings>
#include <algorithm>

#include "editors/background/background.h"
#include "editors/inspector/form.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr const char* listKey = "hosts/list";
constexpr const char* useKey = "hosts/use";
constexpr int mostRanks = 1024;

[[noreturn]] void refuse(const QString& reason) { throw ModelError(reason.toStdString(), {}); }

// No name can pass for an option of mpirun or ssh.
RemoteHost parseHost(const QString& word) {
  static const QRegularExpression form(
      QRegularExpression::anchoredPattern("([A-Za-z0-9][A-Za-z0-9._-]{0,252})(?::([0-9]+))?"));
  const QRegularExpressionMatch match = form.match(word);
  if (!match.hasMatch()) {
    refuse(Form::tr("'%1' is not a host name; write names such as node1 or node2.lab:4").arg(word));
  }
  const int ranks = match.hasCaptured(2) ? match.captured(2).toInt() : 1;
  if (ranks < 1 || ranks > mostRanks) {
    refuse(Form::tr("a host takes 1 to %1 processes, unlike '%2'").arg(mostRanks).arg(word));
  }
  const QString name = match.captured(1).toLower();
  return {name == "127.0.0.1" ? "localhost" : name, ranks};
}

QString summaryOf(const std::vector<RemoteHost>& hosts) {
  int ranks = 0;
  for (const RemoteHost& host : hosts) {
    ranks += host.ranks;
  }
  return hosts.size() == 1 ? Form::tr("Processes: %1, all on this computer.").arg(ranks)
                           : Form::tr("Processes: %1, on %2 hosts with this computer.")
                                 .arg(ranks)
                                 .arg(hosts.size());
}

// Several pages may show the setting, so each reads it again when it comes into view.
class HostList : public QLineEdit {
 public:
  std::function<void()> shown;

 protected:
  void showEvent(QShowEvent* event) override {
    QLineEdit::showEvent(event);
    shown();
  }
};

}  // namespace

std::vector<RemoteHost> parseHosts(const QString& text) {
  static const QRegularExpression between("[\\s,;]+");
  const QStringList words = text.split(between, Qt::SkipEmptyParts);
  if (words.isEmpty()) {
    refuse(Form::tr("the list of hosts is empty"));
  }
  std::vector<RemoteHost> hosts{{"localhost", 0}};
  for (const QString& word : words) {
    const RemoteHost host = parseHost(word);
    if (const auto same = std::ranges::find(hosts, host.name, &RemoteHost::name);
        same != hosts.end()) {
      same->ranks += host.ranks;
    } else {
      hosts.push_back(host);
    }
  }
  hosts.front().ranks = std::max(hosts.front().ranks, 1);
  return hosts;
}

std::optional<QString> hostsInUse() {
  const QSettings settings;
  return settings.value(useKey).toBool() ? std::optional(settings.value(listKey).toString())
                                         : std::nullopt;
}

void addHostRows(Form& form) {
  form.addHeading(Form::tr("Several machines"));
  QCheckBox* use = checkBox(Form::tr("Solve on these hosts"));
  form.addRow({}, use, Form::tr("For all your runs, in every project. The digits stay the same"));
  auto* list = new HostList;
  list->setAccessibleName(Form::tr("Hosts"));
  list->setPlaceholderText("node1, node2");
  QLabel* summary = hintLabel();
  summary->setAccessibleName(Form::tr("Summary of the hosts"));
  QLabel* problem = errorLabel();
  problem->setAccessibleName(Form::tr("Problem with the hosts"));
  form.addField(
      list, Form::tr("Each needs ssh without a password, and Sojourn in the same folder as here"));
  auto* remarks = new QWidget;
  auto* column = new QVBoxLayout(remarks);
  column->setContentsMargins({});
  column->addWidget(summary);
  column->addWidget(problem);
  form.addRow({}, remarks);

  const auto judge = [=] {
    summary->setText(Form::tr("This computer always takes part."));
    problem->setText(textOf(failuresOf([=] {
      if (use->isChecked() || !list->text().isEmpty()) {
        summary->setText(summaryOf(parseHosts(list->text())));
      }
    })));
    summary->setVisible(problem->text().isEmpty());
    problem->setHidden(problem->text().isEmpty());
  };
  list->shown = [=] {
    use->setChecked(QSettings().value(useKey).toBool());
    list->setText(QSettings().value(listKey).toString());
    judge();
  };
  QObject::connect(use, &QCheckBox::clicked, list, [judge](bool on) {
    QSettings().setValue(useKey, on);
    judge();
  });
  QObject::connect(list, &QLineEdit::textEdited, list, [judge](const QString& text) {
    QSettings().setValue(listKey, text);
    judge();
  });
}

}  // namespace sojourn::editors
