#include <algorithm>

#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::scalar;
using toml_text::string;

namespace {

using Spellings = std::vector<std::string>;

// Each in its enumerators' order. The first is left out of the file.
Spellings spellingsOf(PlotKind /*kind*/) {
  return {"curves",       "distribution", "survival", "bars", "tornado", "effects",
          "main_effects", "interaction",  "surface",  "fit",  "rounds"};
}

Spellings spellingsOf(LegendPlace /*place*/) {
  return {"auto", "top_left", "top_right", "bottom_left", "bottom_right", "beside", "none"};
}

Spellings spellingsOf(AxisScale /*scale*/) { return {"auto", "linear", "log"}; }

template <typename Choice>
Choice readSpelled(const Field& field) {
  const Spellings all = spellingsOf(Choice());
  const auto found = std::ranges::find(all, field.choice(all));
  return found == all.end() ? Choice() : static_cast<Choice>(found - all.begin());
}

template <typename Choice>
Node writeSpelled(Choice choice) {
  return string(choice == Choice() ? "" : spellingsOf(choice)[static_cast<std::size_t>(choice)]);
}

PlotAxis readPlotAxis(const Field& field) {
  field.allow({"label", "from", "to", "scale"});
  return {field["label"].text(), field["from"].code(), field["to"].code(),
          readSpelled<AxisScale>(field["scale"])};
}

Node writePlotAxis(const PlotAxis& axis) {
  Node table;
  table.addUnlessEmpty("label", string(axis.label));
  table.addUnlessEmpty("from", scalar(axis.from));
  table.addUnlessEmpty("to", scalar(axis.to));
  table.addUnlessEmpty("scale", writeSpelled(axis.scale));
  return table;
}

}  // namespace

PlotDefinition readPlot(const Field& field) {
  field.allow({"solver",    "study",      "connection", "kind",       "rewards",       "measure",
               "statistic", "result",     "show",       "against",    "curves",        "heat_map",
               "held",      "complement", "title",      "show_title", "show_subtitle", "x",
               "y",         "legend",     "labels",     "width",      "height"});
  const auto unlessOff = [&](const char* key) { return !field[key] || field[key].flag(); };
  const auto readHeld = [](const Field& entry) { return NamedCode{entry.key(), entry.code()}; };
  const auto readLabel = [](const Field& entry) { return NamedCode{entry.key(), entry.text()}; };
  return {
      .name = field.key(),
      .solver = field["solver"].text(),
      .study = field["study"].text(),
      .connection = field["connection"].text(),
      .kind = readSpelled<PlotKind>(field["kind"]),
      .rewards = transformed(oneOrMore(field["rewards"]), [](const Field& r) { return r.text(); }),
      .measure = field["measure"].text(),
      .statistic = field["statistic"].text(),
      .result = field["result"].text(),
      .show = field["show"].text(),
      .against = field["against"].text(),
      .curves = field["curves"].text(),
      .heatMap = field["heat_map"].flag(),
      .held = transformed(field["held"].entries(), readHeld),
      .complement = field["complement"].flag(),
      .title = field["title"].text(),
      .showsTitle = unlessOff("show_title"),
      .showsSubtitle = unlessOff("show_subtitle"),
      .x = readPlotAxis(field["x"]),
      .y = readPlotAxis(field["y"]),
      .legend = readSpelled<LegendPlace>(field["legend"]),
      .labels = transformed(field["labels"].entries(), readLabel),
      .width = field["width"].code(),
      .height = field["height"].code()};
}

Node writePlot(const PlotDefinition& plot) {
  Node table = toml_text::section();
  table.addUnlessEmpty("solver", string(plot.solver));
  table.addUnlessEmpty("study", string(plot.study));
  table.addUnlessEmpty("connection", string(plot.connection));
  table.addUnlessEmpty("kind", writeSpelled(plot.kind));
  table.addUnlessEmpty("rewards", listOf(plot.rewards, string));
  table.addUnlessEmpty("measure", string(plot.measure));
  table.addUnlessEmpty("statistic", string(plot.statistic));
  table.addUnlessEmpty("result", string(plot.result));
  table.addUnlessEmpty("show", string(plot.show));
  table.addUnlessEmpty("against", string(plot.against));
  table.addUnlessEmpty("curves", string(plot.curves));
  table.addUnlessEmpty("heat_map", scalar(plot.heatMap ? "true" : ""));
  table.addUnlessEmpty("held",
                       byName({}, plot.held, [](const NamedCode& at) { return scalar(at.code); }));
  table.addUnlessEmpty("complement", scalar(plot.complement ? "true" : ""));
  table.addUnlessEmpty("title", string(plot.title));
  table.addUnlessEmpty("show_title", scalar(plot.showsTitle ? "" : "false"));
  table.addUnlessEmpty("show_subtitle", scalar(plot.showsSubtitle ? "" : "false"));
  table.addUnlessEmpty("x", writePlotAxis(plot.x));
  table.addUnlessEmpty("y", writePlotAxis(plot.y));
  table.addUnlessEmpty("legend", writeSpelled(plot.legend));
  table.addUnlessEmpty(
      "labels", byName({}, plot.labels, [](const NamedCode& label) { return string(label.code); }));
  table.addUnlessEmpty("width", scalar(plot.width));
  table.addUnlessEmpty("height", scalar(plot.height));
  return table;
}

}  // namespace sojourn::file_format
