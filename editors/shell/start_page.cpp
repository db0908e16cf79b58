#include "editors/shell/start_page.h"

#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QShowEvent>
#include <QToolButton>

#include "editors/inspector/form.h"
#include "editors/shell/example_card.h"
#include "editors/shell/file_commands.h"
#include "editors/shell/library.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr int cardsInRow = 3;

QWidget* wideButton(const QString& iconName, const QString& text,
                    const std::function<void()>& act) {
  QToolButton* button = textButton(iconName, text, act);
  button->setText(
      " " + button->fontMetrics().elidedText(button->text(), Qt::ElideMiddle,
                                             button->fontMetrics().horizontalAdvance('x') * 28));
  button->setIconSize({20, 20});
  button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  button->setMinimumHeight(button->fontMetrics().height() * 2);
  return button;
}

}  // namespace

StartPage::StartPage(FileCommands& files, const Registry& registry)
    : files_(files), registry_(registry) {
  setFrameShape(QFrame::NoFrame);
  setWidgetResizable(true);
  setFocusPolicy(Qt::NoFocus);
  setAlignment(Qt::AlignHCenter | Qt::AlignTop);
}

void StartPage::showEvent(QShowEvent* event) {
  if (!event->spontaneous()) {
    auto* page = new QWidget;
    page->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 190);
    auto* columns = new QHBoxLayout(page);
    columns->setContentsMargins(32, 28, 32, 20);
    columns->setSpacing(32);
    columns->addWidget(createBeginnings());
    columns->addWidget(createGallery(), 1);
    setWidget(page);
  }
  QScrollArea::showEvent(event);
}

QWidget* StartPage::createBeginnings() {
  auto* column = new QWidget;
  column->setFixedWidth(fontMetrics().horizontalAdvance('x') * 36);
  auto* layout = new QVBoxLayout(column);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  auto* logo = new QLabel;
  logo->setPixmap(icon("sojourn").pixmap(48));
  QWidget* name = sideBySide({logo, headingLabel(FileCommands::tr("Sojourn"), 2.2)});
  name->layout()->setSpacing(10);
  layout->addWidget(name);
  layout->addSpacing(6);
  layout->addWidget(
      hintLabel(FileCommands::tr("Draw a model, say what to measure, and press Solve.")));
  layout->addSpacing(18);
  layout->addWidget(
      wideButton("new", FileCommands::tr("New project"), [this] { files_.create(); }));
  layout->addWidget(
      wideButton("open", FileCommands::tr("Open a project…"), [this] { files_.chooseAndOpen(); }));
  layout->addWidget(wideButton("import", FileCommands::tr("Import a model…"),
                               [this] { files_.chooseAndImport(); }));
  QLabel* kinds = hintLabel(FileCommands::tr("Möbius, JANI, GreatSPN, PNML or PEPA"));
  kinds->setIndent(32);
  layout->addWidget(kinds);
  layout->addSpacing(18);
  layout->addWidget(headingLabel(FileCommands::tr("Recent"), 1.2));
  layout->addSpacing(6);
  const QStringList recent = recentFiles();
  for (const QString& file : recent) {
    QWidget* button =
        wideButton("file", QFileInfo(file).fileName(), [this, file] { files_.open(file); });
    button->setToolTip(plainToolTip(QDir::toNativeSeparators(file)));
    layout->addWidget(button);
  }
  if (recent.isEmpty()) {
    layout->addWidget(
        hintLabel(FileCommands::tr("Projects that you open or save are listed here.")));
  }
  layout->addStretch();
  return column;
}

QWidget* StartPage::createGallery() {
  auto* gallery = new QWidget;
  auto* grid = new QGridLayout(gallery);
  grid->setContentsMargins({});
  grid->setSpacing(14);
  grid->addWidget(headingLabel(FileCommands::tr("Examples"), 1.2), 0, 0, 1, cardsInRow);
  int index = 0;
  for (const Example& example : examples()) {
    auto* card = new ExampleCard(example, registry_);
    connect(card, &QAbstractButton::clicked, this,
            [this, example] { files_.openExample(example.project); });
    grid->addWidget(card, 1 + index / cardsInRow, index % cardsInRow);
    ++index;
  }
  for (int column = 0; column < cardsInRow; ++column) {
    grid->setColumnStretch(column, 1);
  }
  grid->setRowStretch(grid->rowCount(), 1);
  return gallery;
}

}  // namespace sojourn::editors
