#include "editors/shell/start_page.h"

#include <QAbstractButton>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QShowEvent>
#include <QTextLayout>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

#include "editors/canvas/provisional_layout.h"
#include "editors/canvas/scene.h"
#include "editors/canvas/scene_painter.h"
#include "editors/inspector/form.h"
#include "editors/shell/file_commands.h"
#include "editors/shell/library.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {
namespace {

constexpr int cardsInRow = 3;

constexpr int padding = 12;
constexpr int descriptionLines = 3;

/// `text` broken into a few lines, the last of them elided.
QStringList linesOf(const QString& text, const QFont& font, qreal width) {
  QStringList lines;
  QTextLayout layout(text, font);
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < descriptionLines;
       line = layout.createLine()) {
    line.setLineWidth(width);
    lines.append(
        lines.size() + 1 < descriptionLines
            ? text.mid(line.textStart(), line.textLength())
            : QFontMetricsF(font).elidedText(text.mid(line.textStart()), Qt::ElideRight, width));
  }
  layout.endLayout();
  return lines;
}

Diagram pictureOf(const Project& project, const Registry& registry, const DiagramFonts& fonts) {
  for (const ModelDefinition& model : project.models) {
    if (const std::unique_ptr<Notation> notation = registry.notationFor(project, model.name)) {
      Diagram diagram = notation->draw(project, model.name);
      ProvisionalLayout().complete(diagram, fonts);
      // Notes would take the model's room.
      std::erase_if(diagram.nodes, [](const Node& node) { return node.shape == Shape::Note; });
      for (Node& node : diagram.nodes) {
        node.content =
            node.content.size() > 1 && node.shape != Shape::Box ? QString() : node.content;
      }
      return diagram;
    }
  }
  const ModelDefinition& first = project.models.at(0);
  const ModelEditor* entry = registry.editorOf(project, first.name);
  return entry == nullptr || entry->sketch == nullptr ? Diagram()
                                                      : entry->sketch(first.body, fonts);
}

/// A button in the gallery, with the example's first diagram, its title and its description.
class ExampleCard : public QAbstractButton {
 public:
  ExampleCard(const Example& example, const Registry& registry)
      : description_(QString::fromStdString(example.project.description).simplified()) {
    setAccessibleName(example.title);
    setToolTip(plainToolTip(description_));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Fixed);
    Diagram diagram = pictureOf(example.project, registry, scene_.fonts());
    // Words would be too small to read.
    forEachItem(diagram, [](DiagramItem& item) { item.label.clear(); });
    scene_.show(std::move(diagram), false);
  }

  QSize sizeHint() const override {
    return {fontMetrics().horizontalAdvance('x') * 26, fontMetrics().height() * 16};
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool marked = underMouse() || hasFocus();
    painter.setPen(
        QPen(palette().color(marked ? QPalette::Highlight : QPalette::Mid), marked ? 2 : 1));
    painter.setBrush(CanvasColors::of(palette()).background);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8);
    const QRectF inside = rect().adjusted(padding, padding, -padding, -padding);
    const qreal wordsHeight = fontMetrics().height() * (descriptionLines + 1.3);
    paintWords(painter, inside.adjusted(0, inside.height() - wordsHeight, 0, 0));
    paintDiagram(painter, inside.adjusted(0, 0, 0, -wordsHeight - padding));
  }

 private:
  void paintDiagram(QPainter& painter, const QRectF& area) const {
    constexpr double largestZoom = 0.7;
    const QRectF bounds = scene_.bounds();
    if (bounds.isEmpty()) {
      return;
    }
    const double zoom =
        std::min({largestZoom, area.width() / bounds.width(), area.height() / bounds.height()});
    painter.translate(area.center());
    painter.scale(zoom, zoom);
    painter.translate(-bounds.center());
    ScenePainter(painter, scene_, CanvasColors::of(palette()), largestZoom).paint(bounds);
  }

  void paintWords(QPainter& painter, QRectF area) const {
    const QFont bold = boldFont(font());
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(
        area, QFontMetricsF(bold).elidedText(accessibleName(), Qt::ElideRight, area.width()));
    area.setTop(area.top() + fontMetrics().height() * 1.3);
    const QFont small = scaledFont(font(), 0.92);
    painter.setFont(small);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(area, Qt::TextDontClip, linesOf(description_, small, area.width()).join('\n'));
  }

  Scene scene_;
  QString description_;
};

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
  QVBoxLayout* layout = verticalLayout(column);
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
