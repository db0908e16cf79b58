#include "core/exchange/pnml/export/net_writer.h"

#include <cmath>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "core/exchange/pnml/drawing.h"
#include "core/exchange/pnml/export/formula_writer.h"
#include "core/exchange/pnml/labels.h"
#include "core/files/markup_text.h"
#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"

namespace sojourn::pnml {
namespace {

using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

pugi::xml_node append(pugi::xml_node parent, const char* name, Attributes attributes = {}) {
  pugi::xml_node node = parent.append_child(name);
  for (const auto& [key, value] : attributes) {
    node.append_attribute(key) = fitForMarkup(value).c_str();
  }
  return node;
}

void setText(pugi::xml_node node, const std::string& text) {
  node.text() = fitForMarkup(text).c_str();
}

pugi::xml_node appendPoint(pugi::xml_node parent, const char* name, Point point) {
  return append(parent, name,
                {{"x", fmt::format("{}", point.x)}, {"y", fmt::format("{}", point.y)}});
}

pugi::xml_node addOwnPart(pugi::xml_node parent) {
  return append(parent, "toolspecific", {{"tool", "Sojourn"}, {"version", "1"}});
}

class NetWriter {
 public:
  NetWriter(const FlatNet& flat, Dialect dialect, Symbols& symbols, Diagnostics& summary)
      : flat_(flat), pipe_(dialect == Dialect::Pipe), symbols_(symbols), summary_(summary) {}

  std::string write(const std::string& name, const Project& own) {
    pugi::xml_node net = startNet(name);
    own_ = addOwnPart(net);
    setText(own_.append_child("project"), formatProject(own));
    page_ = pipe_ ? net : append(net, "page", {{"id", "page-1"}});
    arrange();
    for (const san::Place& place : flat_.net.places) {
      addPlace(place);
    }
    for (const san::Activity& activity : flat_.net.activities) {
      addTransition(activity);
    }
    for (const san::Activity& activity : flat_.net.activities) {
      addArcs(activity);
    }
    for (const Note& note : flat_.net.notes) {
      addNote(note);
    }
    std::ostringstream text;
    document_.save(text, "  ");
    return text.str();
  }

 private:
  pugi::xml_node startNet(const std::string& name) {
    const std::string grammar = "http://www.pnml.org/version-2009/grammar/";
    pugi::xml_node declaration = document_.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    const pugi::xml_node root = pipe_ ? append(document_, "pnml")
                                      : append(document_, "pnml", {{"xmlns", grammar + "pnml"}});
    const pugi::xml_node net =
        append(root, "net", {{"id", "net-1"}, {"type", pipe_ ? "P/T net" : grammar + "ptnet"}});
    addLabel(net, "name", name);
    if (pipe_) {
      append(net, "token",
             {{"id", "Default"}, {"enabled", "true"}, {"red", "0"}, {"green", "0"}, {"blue", "0"}});
    }
    return net;
  }

  // Items without a position go into rows below the others, and nothing lies left of or above 0.
  void arrange() {
    constexpr double step = 100;
    constexpr double margin = 40;
    std::vector<std::string> unplaced;
    Point least{margin, margin};
    double bottom = 0;
    const auto include = [&](Point point) {
      least = {std::min(least.x, point.x), std::min(least.y, point.y)};
      bottom = std::max(bottom, point.y);
    };
    const auto collect = [&](const auto& items) {
      for (const auto& item : items) {
        giveId(item.name);
        if (item.placement.position) {
          include(centres_[item.name] = *item.placement.position);
        } else {
          unplaced.push_back(item.name);
        }
      }
    };
    collect(flat_.net.places);
    collect(flat_.net.activities);
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(unplaced.size())));
    for (std::size_t i = 0; i < unplaced.size(); ++i) {
      const std::size_t row = i / columns;
      centres_[unplaced[i]] = {step * static_cast<double>(1 + i % columns),
                               bottom + step * static_cast<double>(1 + row)};
    }
    for (const Note& note : flat_.net.notes) {
      include(note.position);
    }
    shift_ = {margin - least.x, margin - least.y};
    for (const san::Place& place : flat_.net.places) {
      symbols_.addPlace(place.name, ids_.at(place.name));
    }
  }

  // PIPE's formulas cannot name a place that has an underscore.
  void giveId(const std::string& name) {
    std::string stem = name;
    if (pipe_) {
      stem.insert(0, name.starts_with('_') ? "n" : "");
      std::erase(stem, '_');
    }
    std::string id = stem;
    for (int number = 2; !takenIds_.insert(id).second; ++number) {
      id = fmt::format("{}n{}", stem, number);
    }
    ids_[name] = id;
  }

  Point shifted(Point point, double by = 0) const {
    return {point.x + shift_.x + by, point.y + shift_.y + by};
  }

  pugi::xml_node addLabel(pugi::xml_node node, const char* name, const std::string& text,
                          bool standard = true) const {
    pugi::xml_node label = node.append_child(name);
    setText(label.append_child(standard && !pipe_ ? "text" : "value"), text);
    return label;
  }

  void addFormula(pugi::xml_node node, const char* field, const Code& code,
                  const std::string& item) {
    const bool counts = std::string_view(field) != "rate";
    try {
      const std::string formula = pipeFormula(code, symbols_);
      const std::string text = (counts && pipe_ ? "Default," : "") + formula;
      addLabel(node, field, text, counts);
      if (formula != code) {
        const pugi::xml_node owner = node.attribute("id").empty() ? node.parent() : node;
        setText(append(own_, "code",
                       {{"of", owner.attribute("id").value()}, {"field", field}, {"for", text}}),
                code);
      }
      if (counts && formula.find('#') != std::string::npos) {
        warnOnce(
            "arc weights that depend on the marking are PIPE's, and few other tools read them");
      }
    } catch (const Inexpressible& error) {
      summary_.push_back({Severity::Error, error.what(), flat_.origins.at(item)});
    }
  }

  void warnOnce(const std::string& message) {
    if (std::ranges::count(summary_, message, &Diagnostic::message) == 0) {
      summary_.push_back({Severity::Warning, message});
    }
  }

  pugi::xml_node addNode(const char* kind, const std::string& name, const Placement& placement) {
    pugi::xml_node node = append(page_, kind, {{"id", ids_.at(name)}});
    appendPoint(addLabel(node, "name", name).append_child("graphics"), "offset",
                placement.labelOffset.value_or(Point{0, 35}));
    appendPoint(node.append_child("graphics"), "position",
                shifted(centres_.at(name), pipe_ ? -pipeNodeRadius : 0));
    if (placement.labelOffset) {
      appendPoint(own_, "label", *placement.labelOffset).append_attribute("of") =
          ids_.at(name).c_str();
    }
    return node;
  }

  void addPlace(const san::Place& place) {
    const pugi::xml_node node = addNode("place", place.name, place.placement);
    addFormula(node, "initialMarking", place.initial, place.name);
    if (pipe_) {
      addLabel(node, "capacity", "0");
    }
  }

  void addTransition(const san::Activity& activity) {
    const pugi::xml_node node = addNode("transition", activity.name, activity.placement);
    // The standard's grammar has no room for timing anywhere else.
    const pugi::xml_node timing = pipe_ ? node : addOwnPart(node);
    addLabel(timing, "orientation", std::to_string(activity.placement.rotation), false);
    addFormula(timing, "rate", activity.weight, activity.name);
    addLabel(timing, "timed", activity.timed ? "true" : "false", false);
    addLabel(timing, "infiniteServer", "false", false);
    addLabel(timing, "priority", activity.rank, false);
  }

  void addArcs(const san::Activity& activity) {
    for (const san::Arc& arc : activity.inputs) {
      addArc(arc, arc.name, activity.name, activity.name, false);
    }
    for (const san::Arc& arc : activity.inhibitors) {
      addArc(arc, arc.name, activity.name, activity.name, true);
    }
    for (const san::Arc& arc : activity.cases[0].outputs) {
      addArc(arc, activity.name, arc.name, activity.name, false);
    }
  }

  void addArc(const san::Arc& arc, const std::string& from, const std::string& to,
              const std::string& activity, bool inhibits) {
    pugi::xml_node node = append(page_, "arc",
                                 {{"id", fmt::format("arc-{}", ++arcs_)},
                                  {"source", ids_.at(from)},
                                  {"target", ids_.at(to)}});
    addFormula(node, "inscription", arc.multiplicity, activity);
    std::vector<Point> points = arc.bends;
    if (pipe_) {
      points.insert(points.begin(), centres_.at(from));
      points.push_back(centres_.at(to));
    }
    const pugi::xml_node holder = pipe_ || points.empty() ? node : node.append_child("graphics");
    for (const Point point : points) {
      pugi::xml_node added = appendPoint(holder, pipe_ ? "arcpath" : "position", shifted(point));
      if (pipe_) {
        added.append_attribute("curvePoint") = "false";
      }
    }
    if (inhibits || pipe_) {
      append(node, "type", {{"value", inhibits ? "inhibitor" : "normal"}});
    }
    if (pipe_ && !inhibits && to == activity &&
        firstLabel(node, {"inscription"}).find('#') != std::string::npos) {
      warnOnce("in PIPE 5 an arc from an empty place never enables, even if its weight comes to 0");
    }
    if (inhibits && pipe_ && arc.multiplicity != "1") {
      warnOnce("PIPE 4 reads the weights of inhibitor arcs, but PIPE 5 takes each to be 1");
    }
  }

  void addNote(const Note& note) {
    const Point corner = shifted(note.position);
    const auto whole = [](double value) { return fmt::format("{:.0f}", value); };
    setText(append(pipe_ ? page_ : own_, "labels",
                   {{"x", whole(corner.x)},
                    {"y", whole(corner.y)},
                    {"width", whole(note.width)},
                    {"height", "60"},
                    {"border", "true"}})
                .append_child("text"),
            note.text);
  }

  const FlatNet& flat_;
  bool pipe_;
  Symbols& symbols_;
  Diagnostics& summary_;
  pugi::xml_document document_;
  pugi::xml_node page_;
  pugi::xml_node own_;
  std::map<std::string, std::string> ids_;
  std::set<std::string> takenIds_;
  std::map<std::string, Point> centres_;
  Point shift_;
  int arcs_ = 0;
};

}  // namespace

std::string writeNet(const FlatNet& flat, const std::string& name, const Project& own,
                     Dialect dialect, Symbols& symbols, Diagnostics& summary) {
  return NetWriter(flat, dialect, symbols, summary).write(name, own);
}

}  // namespace sojourn::pnml
