#include "editors/canvas/canvas.h"

#include <algorithm>
#include <set>

#include "editors/canvas/arrange.h"
#include "editors/canvas/auto_layout.h"
#include "editors/canvas/geometry.h"

namespace sojourn::editors {
namespace {

Diagram allPlaced(Diagram diagram) {
  for (Node& node : diagram.nodes) {
    node.placed = true;
  }
  return diagram;
}

void addProblem(DiagramItem& item, const Diagnostic& diagnostic) {
  item.badge = item.badge == Severity::Error ? Severity::Error : diagnostic.severity;
  item.problems +=
      (item.problems.isEmpty() ? "" : "\n") + QString::fromStdString(diagnostic.message);
}

}  // namespace

Canvas::Canvas(Document& document, std::string model, std::unique_ptr<Notation> notation)
    : document_(document), model_(std::move(model)), notation_(std::move(notation)) {
  connect(&document_, &Document::changed, this, &Canvas::follow);
  redraw();
}

void Canvas::follow(const Change& change) {
  model_ = followRenames({"models", model_}, change.renames)[1];
  provisional_.follow(change.renames);
  for (Diagnostic& diagnostic : diagnostics_) {
    diagnostic.path = followRenames(diagnostic.path, change.renames);
  }
  if (change.reset) {
    provisional_ = {};
  }
  const auto isOurs = [this](const ItemPath& item) { return isWithin(item, {"models", model_}); };
  if (change.reset || std::ranges::any_of(change.items, isOurs)) {
    const std::vector<ItemPath> selected = transformed(
        selection_, [&](const ItemPath& item) { return followRenames(item, change.renames); });
    show(selected);
  }
}

void Canvas::redraw() { show(selection_); }

void Canvas::show(const std::vector<ItemPath>& selected) {
  Diagram diagram = notation_->draw(document_.project(), model_);
  provisional_.complete(diagram, scene_.fonts());
  scene_.show(std::move(diagram), details_);
  markProblems();
  emit redrawn();
  select(selected);
}

void Canvas::select(const std::vector<ItemPath>& items) {
  forEachItem(scene_.draft(), [](DiagramItem& item) { item.selected = false; });
  std::vector<ItemPath> found;
  for (const ItemPath& id : items) {
    if (const Hit hit = scene_.find(id); hit && !std::exchange(scene_.item(hit).selected, true)) {
      found.push_back(id);
    }
  }
  const bool differs = found != selection_;
  selection_ = std::move(found);
  emit marksChanged();
  if (differs) {
    emit selectionChanged();
  }
}

void Canvas::selectAll() { select(scene_.within(grown(scene_.bounds(), 1))); }

void Canvas::setDiagnostics(Diagnostics diagnostics) {
  diagnostics_ = std::move(diagnostics);
  forEachItem(scene_.draft(), [](DiagramItem& item) {
    item.badge.reset();
    item.problems.clear();
  });
  markProblems();
  emit marksChanged();
}

void Canvas::markProblems() {
  for (const Diagnostic& diagnostic : diagnostics_) {
    const Hit hit = scene_.enclosing(diagnostic.path);
    if (!hit || diagnostic.severity == Severity::Note) {
      continue;
    }
    addProblem(scene_.item(hit), diagnostic);
    if (hit.kind == Hit::Kind::Port) {
      addProblem(scene_.draft().nodes[hit.index], diagnostic);
    }
  }
}

void Canvas::setDetails(bool shown) {
  details_ = shown;
  redraw();
}

void Canvas::edit(const QString& text, const std::function<void(Project&)>& change,
                  const EditOptions& options) {
  const std::vector<Node>& nodes = scene_.diagram().nodes;
  const bool provisional =
      std::ranges::any_of(nodes, [](const Node& node) { return !node.placed; });
  const auto settleAndChange = [&](Project& project) {
    if (!provisional) {
      change(project);
      return;
    }
    notation_->store(project, allPlaced(scene_.diagram()));
    const Project settled = project;
    change(project);
    if (project == settled) {
      project = document_.project();
    }
  };
  document_.edit(text, settleAndChange, options);
}

void Canvas::arrange(const QString& text, const std::function<void(Diagram&)>& change,
                     const QString& mergeKey) {
  Diagram arranged = allPlaced(scene_.diagram());
  if (change) {
    change(arranged);
  }
  bool changed = false;
  const auto store = [&](Project& project) {
    notation_->store(project, arranged);
    changed = project != document_.project();
  };
  document_.edit(text, store, {.mergeKey = mergeKey, .layoutOnly = true});
  if (!changed) {
    redraw();
  }
}

void Canvas::layOut() {
  arrange(tr("Automatic Layout"), [this](Diagram& diagram) {
    diagram = notation_->draw(document_.project(), model_);
    for (Node& node : diagram.nodes) {
      node.placed = node.shape == Shape::Note;
      node.labelOffset.reset();
    }
    layOutUnplaced(diagram, scene_.fonts());
    diagram = allPlaced(std::move(diagram));
  });
}

void Canvas::add(const Tool& tool, QPointF position) {
  ItemPath added;
  edit(tr("Add %1").arg(tool.text),
       [&](Project& project) { added = notation_->add(project, model_, tool.id, position); },
       {.layoutOnly = tool.shape == Shape::Note});
  select({added});
}

// A node's first edge turns it to face along that edge.
ItemPath Canvas::linkAndOrient(Project& project, const LinkRequest& request) const {
  ItemPath added = notation_->link(project, request);
  Diagram diagram = notation_->draw(project, model_);
  const auto* edge = findIf(diagram.edges, [&](const Edge& other) { return other.id == added; });
  if (edge == nullptr || !edge->bends.empty()) {
    return added;
  }
  const QPointF flow = diagram.nodes[edge->to].position - diagram.nodes[edge->from].position;
  for (const std::size_t end : {edge->from, edge->to}) {
    const auto touches = [end](const Edge& other) {
      return !other.implied && (other.from == end || other.to == end);
    };
    Node& node = diagram.nodes[end];
    if (node.rotation == 0 && (node.ports.empty() || end == edge->to) &&
        std::ranges::count_if(diagram.edges, touches) == 1) {
      orient(node, {flow.x() * 2, flow.y()});
    }
  }
  diagram.edges.clear();
  notation_->store(project, diagram);
  return added;
}

QString Canvas::link(const LinkRequest& request) {
  QString problem = notation_->linkProblem(document_.project(), request);
  if (problem.isEmpty()) {
    ItemPath added;
    edit(tr("Connect"), [&](Project& project) { added = linkAndOrient(project, request); });
    select({added});
  }
  return problem;
}

QString Canvas::linkToNew(LinkRequest request, QPointF position) {
  const QString tool = notation_->nextTool(document_.project(), request.from);
  Project trial = document_.project();
  request.to = notation_->add(trial, model_, tool, position);
  QString problem = notation_->linkProblem(trial, request);
  if (problem.isEmpty()) {
    edit(tr("Add and Connect"), [&](Project& project) {
      notation_->add(project, model_, tool, position);
      linkAndOrient(project, request);
    });
    select({request.to});
  }
  return problem;
}

void Canvas::removeSelection() {
  const std::vector<ItemPath> removed = selection_;
  select({});
  edit(tr("Delete"), [&](Project& project) { notation_->remove(project, removed); });
}

std::string Canvas::copySelection() const {
  Project settled = document_.project();
  notation_->store(settled, allPlaced(scene_.diagram()));
  return notation_->copy(settled, model_, selection_);
}

bool Canvas::paste(const std::string& text, std::optional<QPointF> centre) {
  std::vector<ItemPath> pasted;
  edit(tr("Paste"), [&](Project& project) {
    pasted = notation_->paste(project, model_, text);
    if (!pasted.empty()) {
      movePasted(project, pasted, centre);
    }
  });
  if (!pasted.empty()) {
    select(pasted);
  }
  return !pasted.empty();
}

void Canvas::insert(const QString& text, const std::function<std::vector<ItemPath>(Project&)>& add,
                    std::optional<QPointF> centre) {
  std::vector<ItemPath> added;
  edit(text, [&](Project& project) {
    added = add(project);
    Diagram diagram = notation_->draw(project, model_);
    for (Node& node : diagram.nodes) {
      node.selected = isIn(node.id, added);
    }
    Diagram alone{diagram.nodes};
    std::erase_if(alone.nodes, [](const Node& node) { return !node.selected; });
    Scene measured;
    measured.show(std::move(alone));
    QRectF room = grown(measured.bounds(), 2 * gridStep);
    const QPointF before = room.center();
    room.moveCenter(centre.value_or(before));
    const auto isInTheWay = [&](const Node& node) {
      return !centre || room.intersects(scene_.extent(scene_.find(node.id)));
    };
    if (std::ranges::any_of(scene_.diagram().nodes, isInTheWay)) {
      room.moveTopLeft(scene_.bounds().bottomLeft() - QPointF(2 * gridStep, 0));
    }
    moveSelected(diagram, snapped(room.center() - before));
    notation_->store(project, diagram);
  });
  select(added);
}

void Canvas::movePasted(Project& project, const std::vector<ItemPath>& pasted,
                        std::optional<QPointF> centre) const {
  const std::set<ItemPath> ids(pasted.begin(), pasted.end());
  Diagram diagram = notation_->draw(project, model_);
  QPolygonF positions;
  for (Node& node : diagram.nodes) {
    node.selected = node.placed && ids.contains(node.id);
    if (node.selected) {
      positions << node.position;
    }
  }
  if (positions.empty()) {
    return;
  }
  QPointF shift = centre ? snapped(*centre - positions.boundingRect().center()) : QPointF();
  const auto hides = [&](const Node& node) {
    return lengthOf(node.position - positions.front() - shift) < gridStep;
  };
  while (std::ranges::any_of(scene_.diagram().nodes, hides)) {
    shift += QPointF(2 * gridStep, 4 * gridStep);
  }
  moveSelected(diagram, shift);
  notation_->store(project, diagram);
}

}  // namespace sojourn::editors

#include "moc_canvas.cpp"
