#include "editors/san/san_notation.h"

#include "core/formalisms/san/items.h"
#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"
#include "editors/canvas/stored_drawing.h"
#include "editors/document/names.h"

namespace sojourn::editors {
namespace {

// The code that an arc or a case shows on the canvas.
Code* codeAt(Project& project, const ItemPath& item) {
  if (san::Arc* arc = san::findArc(project, item)) {
    return &arc->multiplicity;
  }
  san::Case* outcome = san::findCase(project, item);
  return outcome == nullptr ? nullptr : &outcome->probability;
}

}  // namespace

std::vector<Tool> SanNotation::tools() const {
  const auto node = [](const char* id, const QString& text, const char* key, const QString& what,
                       Shape shape, Tone tone) {
    return Tool{id,
                Tool::Kind::Node,
                text,
                key,
                tr("Click to add, then type its name and Enter. %1").arg(what),
                shape,
                tone};
  };
  return {node("place", tr("Place"), "P", tr("A place holds a number of tokens."), Shape::Circle,
               Tone::Blue),
          node("extended-place", tr("Extended Place"), "E",
               tr("An extended place holds a number, an array or a struct."), Shape::Circle,
               Tone::Orange),
          node("timed", tr("Timed Activity"), "T", tr("A timed activity completes after a delay."),
               Shape::Bar, Tone::Ink),
          node("instantaneous", tr("Instantaneous Activity"), "I",
               tr("An instantaneous activity completes at once."), Shape::ThinBar, Tone::Ink),
          node("input-gate", tr("Input Gate"), "G",
               tr("An input gate's predicate enables an activity."), Shape::Triangle, Tone::Red),
          node("output-gate", tr("Output Gate"), "O",
               tr("An output gate's code runs when an activity completes."), Shape::Triangle,
               Tone::Slate),
          {"arc", Tool::Kind::Link, tr("Arc"), "A",
           tr("Drag from one item to another, or click the first, each bend and the second.")},
          {.id = "inhibitor",
           .kind = Tool::Kind::Link,
           .text = tr("Inhibitor Arc"),
           .key = "H",
           .hint = tr("Drag from a place to the activity that its tokens hold back."),
           .head = Head::Circle},
          node("note", tr("Note"), "N", tr("A note explains the model to its readers."),
               Shape::Note, Tone::Yellow)};
}

QString SanNotation::emptyHint() const {
  return tr(
      "Draw your model here\n"
      "Press P and click to add a place, or T for a timed activity.\n"
      "Point at an item and drag a blue handle to another to connect them.\n"
      "Then right-click a place or an activity to measure it.\n"
      "Or begin with a starter: a standby pair, a repair crew, a queue and more.");
}

ItemPath SanNotation::add(Project& project, const std::string& model, const QString& tool,
                          QPointF position) const {
  san::Net* net = findBody<san::Net>(project, model);
  if (net == nullptr) {
    return {};
  }
  const auto append = [&](auto& items, auto item, const char* kind, const char* name) {
    const ItemPath list = {"models", model, kind};
    item.name = uniqueName(project, list, name);
    item.placement.position = storedPoint(position);
    items.push_back(item);
    return list / item.name;
  };
  if (tool == "place") {
    return append(net->places, san::Place(), "places", "P1");
  }
  if (tool == "extended-place") {
    return append(net->places, san::Place{.type = "double"}, "places", "E1");
  }
  if (tool == "timed") {
    return append(net->activities, san::Activity{.delay = "exponential(1)"}, "activities", "T1");
  }
  if (tool == "instantaneous") {
    return append(net->activities, san::Activity{.timed = false}, "activities", "I1");
  }
  if (tool == "input-gate") {
    return append(net->inputGates, san::Gate(), "input_gates", "IG1");
  }
  if (tool == "output-gate") {
    return append(net->outputGates, san::Gate(), "output_gates", "OG1");
  }
  if (tool != "note") {
    return {};
  }
  net->notes.push_back({tr("Note").toStdString(), storedPoint(position)});
  return {"models", model, "notes", std::to_string(net->notes.size() - 1)};
}

void SanNotation::remove(Project& project, const std::vector<ItemPath>& items) const {
  removeItems(project, items);
}

QString SanNotation::setText(Document& document, const ItemPath& item, const QString& text) const {
  const std::string value = text.toStdString();
  if (item[2] == "notes") {
    setNoteText(document, item, text);
    return {};
  }
  if (item.size() == 4) {
    return renameItem(document, item, value);
  }
  if (value.empty()) {
    return tr("Type a number or an expression.");
  }
  document.edit(item[item.size() - 2] == "cases" ? tr("Set Probability") : tr("Set Multiplicity"),
                [&](Project& project) {
                  if (Code* code = codeAt(project, item)) {
                    *code = value;
                  }
                });
  return {};
}

bool holdsNumber(const san::Place& place) {
  return QStringList{"", "char", "short", "int", "float", "double"}.contains(
      QString::fromStdString(place.type));
}

bool stepCount(Code& code, int step, int least) {
  const long long count = QByteArray::fromStdString(code).toInt();
  if ((!code.empty() && code != std::to_string(count)) || count + step < least) {
    return false;
  }
  code = std::to_string(count + step);
  return true;
}

}  // namespace sojourn::editors
