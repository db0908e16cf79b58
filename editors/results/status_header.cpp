#include "editors/results/status_header.h"

#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "core/files/atomic_file.h"
#include "editors/inspector/form.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {

StatusHeader::StatusHeader(const QList<QAction*>& exports)
    : symbol_(new QLabel),
      headline_(plainLabel()),
      details_(plainLabel()),
      more_(plainLabel()),
      moreButton_(pushButton(tr("Details"))),
      buttons_(new QHBoxLayout) {
  auto* staleSymbol = new QLabel;
  staleSymbol->setPixmap(icon("warning").pixmap(16));
  QLabel* staleText = headingLabel(tr("Out of date"));
  staleText->setWordWrap(false);
  staleMark_ = sideBySide({staleSymbol, staleText});
  staleMark_->setAccessibleName(staleText->text());
  staleMark_->setToolTip(tr("The project has changed since"));
  QPushButton* exportButton = pushButton(tr("Export"), "export");
  auto* menu = new QMenu(exportButton);
  menu->addActions(exports);
  exportButton->setMenu(menu);
  connect(exports.first(), &QAction::enabledChanged, exportButton, &QWidget::setEnabled);
  buttons_->addWidget(staleMark_);
  buttons_->addWidget(moreButton_);
  buttons_->addWidget(exportButton);

  headline_->setAccessibleName(tr("State of the run"));
  details_->setAccessibleName(tr("Messages of the run"));
  details_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  more_->setAccessibleName(tr("Details of the run"));
  more_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  moreButton_->setCheckable(true);
  connect(moreButton_, &QPushButton::toggled, more_, &QWidget::setVisible);

  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(12, 6, 8, 6);
  grid->setVerticalSpacing(0);
  grid->addWidget(symbol_, 0, 0);
  grid->addWidget(headline_, 0, 1);
  grid->addLayout(buttons_, 0, 2);
  grid->addWidget(details_, 1, 1, 1, 2);
  grid->addWidget(more_, 2, 1, 1, 2);
  grid->setColumnStretch(1, 1);
  more_->hide();
  moreButton_->hide();
}

void StatusHeader::setStatus(const RunStatus& status) {
  symbol_->setPixmap(icon(status.iconName).pixmap(16));
  headline_->setText(status.headline);
  setTextOrHide(*details_, status.details);
  more_->setText(status.more);
  more_->setVisible(!status.more.isEmpty() && moreButton_->isChecked());
  moreButton_->setVisible(!status.more.isEmpty());
}

void StatusHeader::setStale(bool stale) { staleMark_->setVisible(stale); }

void StatusHeader::addButton(QWidget* button) {
  buttons_->insertWidget(buttons_->count() - 1, button);
}

void announceExport(Workspace& workspace, const QString& file) {
  emit workspace.informed(StatusHeader::tr("Writing %1…").arg(QDir::toNativeSeparators(file)));
}

void exportInBackground(Workspace& workspace, const QString& file,
                        std::function<std::string()> contents) {
  struct Job : QObject {
    Background writer;
  };
  auto* job = new Job;
  job->setParent(&workspace);
  announceExport(workspace, file);
  job->writer.start(
      [file, make = std::move(contents)](const std::stop_token&, const Background::Post&) {
        writeFileAtomically(toPath(file), make());
      },
      [&workspace, job, file](const Diagnostics& failures) {
        reportExport(workspace, file, textOf(failures));
        job->deleteLater();
      });
}

void reportExport(Workspace& workspace, const QString& file, const QString& problem) {
  if (problem.isEmpty()) {
    emit workspace.informed(StatusHeader::tr("Wrote %1").arg(QDir::toNativeSeparators(file)));
  } else {
    emit workspace.failed(
        StatusHeader::tr("%1 was not written: %2").arg(QFileInfo(file).fileName(), problem));
  }
}

}  // namespace sojourn::editors
