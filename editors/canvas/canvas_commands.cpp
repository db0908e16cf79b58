#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QSettings>
#include <algorithm>

#include "editors/canvas/arrange.h"
#include "editors/canvas/canvas_editor.h"
#include "editors/canvas/canvas_view.h"
#include "editors/canvas/diagram_export.h"
#include "editors/canvas/find_bar.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

constexpr const char* impliedLinesKey = "diagram/dashedLinesOfSelectionOnly";

QList<QKeySequence> keys(QKeySequence::StandardKey key) { return QKeySequence::keyBindings(key); }

QList<QKeySequence> keys(const char* list) { return QKeySequence::listFromString(list); }

template <typename Items, typename Test>
bool anySelected(const Items& items, Test test) {
  return std::ranges::any_of(items, [&](const auto& item) { return item.selected && test(item); });
}

}  // namespace

std::function<bool()> CanvasEditor::needsNodes(int count) const {
  return [this, count] {
    const std::vector<Node>& nodes = canvas_->scene().diagram().nodes;
    return std::ranges::count_if(nodes, [](const Node& node) { return node.selected; }) >= count;
  };
}

void CanvasEditor::paste(const std::string& text, bool atPointer) {
  std::optional<QPointF> centre = menuPosition_ ? menuPosition_ : view_->pointerPosition();
  if (!canvas_->paste(text, atPointer ? centre : std::nullopt)) {
    view_->showMessage(tr("The clipboard holds nothing that can be drawn here."));
    return;
  }
  view_->ensureVisible(canvas_->scene().extent(canvas_->scene().find(selection().front())));
}

void CanvasEditor::addClipboardCommands() {
  const auto copy = [this] {
    QGuiApplication::clipboard()->setText(QString::fromStdString(canvas_->copySelection()));
  };
  const auto cut = [this, copy] {
    copy();
    canvas_->removeSelection();
  };
  addCommand(Menu::Edit, {"cut", tr("Cu&t"), keys(QKeySequence::Cut), cut, needsNodes(1)});
  addCommand(Menu::Edit, {"copy", tr("&Copy"), keys(QKeySequence::Copy), copy, needsNodes(1)});
  addCommand(Menu::Edit, {"paste", tr("&Paste"), keys(QKeySequence::Paste), [this] {
                            paste(QGuiApplication::clipboard()->text().toStdString(), true);
                          }});
  addCommand(Menu::Edit, {"duplicate", tr("Dup&licate"), keys("Ctrl+D"),
                          [this] { paste(canvas_->copySelection(), false); }, needsNodes(1)});
  addCommand(Menu::Edit,
             {"delete", tr("&Delete"), keys("Del; Backspace"),
              [this] { canvas_->removeSelection(); }, [this] { return !selection().empty(); }});
}

void CanvasEditor::addEditCommands() {
  addSeparator(Menu::Edit);
  addCommand(Menu::Edit, {"select-all", tr("Select &All"), keys(QKeySequence::SelectAll),
                          [this] { canvas_->selectAll(); }});
  addCommand(Menu::Edit,
             {"find", tr("&Find…"), keys(QKeySequence::Find), [this] { findBar_->open(); }});
  addSeparator(Menu::Edit);
  const auto hasText = [this] {
    const Scene& scene = canvas_->scene();
    const Hit hit = canvas_->selection().size() == 1 ? scene.find(selection().front()) : Hit();
    return hit && scene.item(hit).editable;
  };
  addCommand(Menu::Edit, {"rename", tr("Re&name or Edit Text"), keys("F2"),
                          [this] { emit view_->textEditRequested(selection().front()); }, hasText});
  const auto link = [this] {
    view_->showMessage(canvas_->link({selection().front(), selection().back(), view_->tool().id}));
  };
  addCommand(Menu::Edit, {"connect", tr("C&onnect First to Second"), keys("L"), link,
                          [this] { return canvas_->selection().size() == 2 && needsNodes(1)(); }});
}

void CanvasEditor::addArrangeCommands() {
  const auto arranging = [this](const QString& name, const QString& text, const char* shortcut,
                                const std::function<void(Diagram&)>& change,
                                const std::function<bool()>& enabled) {
    const auto run = [this, text, change] { canvas_->arrange(QString(text).remove('&'), change); };
    addCommand(Menu::Arrange, {name, text, keys(shortcut), run, enabled});
  };
  const auto align = [&](const QString& name, const QString& text, Alignment alignment) {
    arranging(
        name, text, "", [alignment](Diagram& diagram) { alignSelected(diagram, alignment); },
        needsNodes(2));
  };
  const auto distribute = [&](const QString& name, const QString& text, Qt::Orientation way) {
    arranging(
        name, text, "", [way](Diagram& diagram) { distributeSelected(diagram, way); },
        needsNodes(3));
  };
  align("align-left", tr("Align &Left"), Alignment::Left);
  align("align-centre", tr("Align in a &Column"), Alignment::Centre);
  align("align-right", tr("Align &Right"), Alignment::Right);
  align("align-top", tr("Align &Top"), Alignment::Top);
  align("align-middle", tr("Align in a Ro&w"), Alignment::Middle);
  align("align-bottom", tr("Align &Bottom"), Alignment::Bottom);
  addSeparator(Menu::Arrange);
  distribute("distribute-across", tr("Distribute &Horizontally"), Qt::Horizontal);
  distribute("distribute-down", tr("Distribute &Vertically"), Qt::Vertical);
  addSeparator(Menu::Arrange);
  arranging("rotate", tr("R&otate"), "R", rotateSelected, [this] {
    return anySelected(canvas_->scene().diagram().nodes, std::mem_fn(&Node::turns));
  });
  arranging("tidy", tr("Re&set Bends and Labels"), "S", tidySelected, [this] {
    const Diagram& diagram = canvas_->scene().diagram();
    return anySelected(diagram.nodes, [](const Node& node) { return node.labelOffset; }) ||
           anySelected(diagram.edges, [](const Edge& edge) { return !edge.bends.empty(); });
  });
  addCommand(Menu::Arrange, {"auto-layout", tr("&Automatic Layout"), keys("Ctrl+L"), [this] {
                               canvas_->layOut();
                               view_->fit();
                             }});
}

void CanvasEditor::addViewCommands() {
  constexpr double step = 1.25;
  const auto zoomTo = [this](double zoom) {
    const std::optional<QPointF> pointer = view_->pointerPosition();
    view_->setZoom(zoom, view_->toWidget(pointer.value_or(view_->visibleArea().center())));
  };
  addCommand(Menu::View, {"zoom-in", tr("Zoom &In"), keys("Ctrl++; Ctrl+="),
                          [this, zoomTo] { zoomTo(view_->zoom() * step); }});
  addCommand(Menu::View, {"zoom-out", tr("Zoom &Out"), keys("Ctrl+-"),
                          [this, zoomTo] { zoomTo(view_->zoom() / step); }});
  addCommand(Menu::View,
             {"zoom-natural", tr("&Actual Size"), keys("Ctrl+0"), [zoomTo] { zoomTo(1); }});
  addCommand(Menu::View, {"zoom-fit", tr("&Fit Diagram"), keys("F"), [this] { view_->fit(); }});
  addSeparator(Menu::View);
  addCommand(Menu::View, {"snap", tr("Snap to &Grid"), {}, [this] {
                            view_->setSnapping(action("snap")->isChecked());
                          }});
  addCommand(Menu::View, {"details", tr("Show &Details"), {}, [this] {
                            canvas_->setDetails(action("details")->isChecked());
                          }});
  const auto limitLines = [this](bool on) {
    QSettings().setValue(impliedLinesKey, on);
    canvas_->scene().limitImpliedEdges(on);
    view_->update();
  };
  QAction* limit =
      addCommand(Menu::View, {"limit-lines", tr("Das&hed Lines of the Selection Only")});
  limit->setCheckable(true);
  connect(limit, &QAction::toggled, this, limitLines);
  limit->setChecked(QSettings().value(impliedLinesKey).toBool());
  for (const char* name : {"snap", "details"}) {
    action(name)->setCheckable(true);
    action(name)->setChecked(true);
  }
}

void CanvasEditor::addExportCommands() {
  for (const PictureFormat format : {PictureFormat::Svg, PictureFormat::Pdf, PictureFormat::Png}) {
    addCommand(Menu::Export, {"export-" + suffixOf(format),
                              tr("Diagram as %1…").arg(suffixOf(format).toUpper()),
                              {},
                              [this, format] { exportAs(format); },
                              [this] { return !canvas_->scene().diagram().nodes.empty(); }});
  }
}

void CanvasEditor::exportAs(PictureFormat format) {
  const QString suffix = suffixOf(format);
  const QString file =
      askWhereToSave(this, tr("Export Diagram"), QString::fromStdString(modelName()) + "." + suffix,
                     tr("%1 pictures").arg(suffix.toUpper()));
  const QString problem =
      file.isEmpty() ? QString() : exportPicture(canvas_->scene(), format, file);
  if (!problem.isEmpty()) {
    QMessageBox box(QMessageBox::Warning, tr("Export Diagram"), problem, QMessageBox::Ok, this);
    box.setTextFormat(Qt::PlainText);
    box.exec();
  }
}

}  // namespace sojourn::editors
