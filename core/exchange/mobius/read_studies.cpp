#include <cmath>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/steps.h"

namespace sojourn::mobius {
namespace {

bool isRealType(const std::string& type) { return type == "double" || type == "float"; }

std::vector<NamedCode> typesOf(const Stored& names, const Stored& types) {
  const std::vector<std::string> spellings = types.texts();
  std::vector<NamedCode> globals;
  for (const std::string& name : names.texts()) {
    if (globals.size() == spellings.size()) {
      types.fail(fmt::format("the global '{}' has no type", name));
    }
    if (findNamed(globals, name) != nullptr) {
      names.fail(fmt::format("the global '{}' is listed twice", name));
    }
    globals.push_back({name, lowerCase(spellings[globals.size()])});
  }
  return globals;
}

class StudyReader {
 public:
  StudyReader(const Component& file, Conversion& conversion)
      : root_(file.root),
        conversion_(conversion),
        item_{"studies", file.name},
        study_{file.name, root_.at("PVModelName").text(),
               typesOf(root_.at("GVNameVector"), root_.at("GVTypeStringVector"))} {}

  Study read() {
    if (study_.types.empty()) {
      return study_;
    }
    StudyDefinition definition{.name = study_.name};
    const std::vector<Stored> active = root_.at("ActiveExpVector").children();
    if (const auto editor = root_.find("RangeStudyEditor")) {
      definition.body = rangeOf(*editor);
    } else if (const auto table = root_.find("SetStudyEditor")) {
      definition.body = setOf(*table);
    } else {
      root_.fail("only range and set studies are supported");
    }
    for (std::size_t i = 0; i < active.size() && static_cast<double>(i) < experiments_; ++i) {
      if (!active[i].flag()) {
        definition.off.push_back(i + 1);
      }
    }
    if (static_cast<double>(definition.off.size()) == experiments_) {
      conversion_.warn("all its experiments were switched off, and are now on", item_);
      definition.off.clear();
    }
    study_.definition = std::move(definition);
    return study_;
  }

 private:
  // Values that Möbius `computed` carry the noise of its repeated additions.
  Code valueOf(const std::string& text, const NamedCode& global, bool computed) {
    const std::optional<double> number = numberIn(text);
    if (!number || global.code == "bool") {
      return text;
    }
    const double value = computed ? numberIn(fmt::format("{:.14g}", *number)).value_or(0) : *number;
    if (isRealType(global.code)) {
      return realLiteral(value);
    }
    if (value != std::trunc(value) && cut_.insert(global.name).second) {
      conversion_.warn(fmt::format("'{}' is a whole number, so {} loses its fraction, as in Möbius",
                                   global.name, text),
                       item_);
    }
    return fmt::format("{:.0f}", std::trunc(value) + 0.0);
  }

  RangeStudy rangeOf(const Stored& editor) {
    const std::vector<Stored> entered = editor.children("e");
    const std::vector<Stored> expanded = editor.children("g");
    if (entered.size() != study_.types.size() || expanded.size() != study_.types.size()) {
      editor.fail("there is not one list of values for each global");
    }
    RangeStudy range{.firstFastest = true};
    for (std::size_t i = 0; i < expanded.size(); ++i) {
      const NamedCode& global = study_.types[i];
      const std::string kind = entered[i].textOr("0");
      VariedGlobal varied{global.name};
      for (const std::string& text : expanded[i].texts()) {
        varied.values.emplace_back(
            valueOf(text, global, kind == "Incremental Range" || kind == "Functional Range"));
      }
      if (!varied.values.empty()) {
        study_.values.push_back({global.name, std::get<Code>(varied.values[0])});
      }
      experiments_ *= static_cast<double>(varied.values.size());
      range.values.push_back(std::move(varied));
    }
    return range;
  }

  SetStudy setOf(const Stored& editor) {
    const std::vector<Stored> labels = editor.children("Name");
    SetStudy set{.columns = namesOf(study_.types)};
    for (const Stored& experiment : editor.children("GVValueVector")) {
      const std::size_t index = set.rows.size();
      SetRow row{index < labels.size() ? labels[index].text() : "", experiment.texts()};
      if (row.values.size() != set.columns.size()) {
        experiment.fail("this experiment has not one value for each global");
      }
      for (std::size_t i = 0; i < row.values.size(); ++i) {
        row.values[i] = valueOf(row.values[i], study_.types[i], false);
        if (row.values[i].empty()) {
          conversion_.warn(fmt::format("experiment {} gives '{}' no value, so it has the project's",
                                       index + 1, set.columns[i]),
                           item_);
        } else if (findNamed(study_.values, set.columns[i]) == nullptr) {
          study_.values.push_back({set.columns[i], row.values[i]});
        }
      }
      set.rows.push_back(std::move(row));
    }
    experiments_ = static_cast<double>(set.rows.size());
    return set;
  }

  Stored root_;
  Conversion& conversion_;
  KeyPath item_;
  Study study_;
  double experiments_ = 1;
  std::set<std::string> cut_;
};

// The type that holds the values of both.
std::string widerOf(const std::string& first, const std::string& second) {
  const std::vector<std::string> order = {"bool", "char",  "short", "int",
                                          "long", "float", "double"};
  return std::ranges::find(order, first) < std::ranges::find(order, second) ? second : first;
}

}  // namespace

Study readStudy(const Component& file, Conversion& conversion) {
  return StudyReader(file, conversion).read();
}

void addGlobals(const std::vector<const Component*>& models, const std::vector<Study>& studies,
                bool ofStudiesToo, Conversion& conversion) {
  std::vector<Global>& globals = conversion.project.globals;
  std::map<std::string, std::set<std::string>> types;
  const auto declare = [&](const std::vector<NamedCode>& declared) {
    for (const NamedCode& each : declared) {
      if (Global* known = findNamed(globals, each.name)) {
        known->type = widerOf(known->type, each.code);
      } else {
        globals.push_back({each.name, each.code, ""});
      }
      types[each.name].insert(each.code);
    }
  };
  for (const Component* model : models) {
    if (const auto names = model->root.find("LocalGlobalNamesList")) {
      conversion.attempt(fmt::format("the list of globals of '{}'", model->name),
                         [&] { declare(typesOf(*names, model->root.at("LocalGlobalTypesList"))); });
    }
  }
  for (const Study& study : studies) {
    if (ofStudiesToo) {
      declare(study.types);
    }
    for (const NamedCode& value : study.values) {
      Global* global = findNamed(globals, value.name);
      if (global != nullptr && global->value.empty()) {
        global->value = value.code;
      }
    }
  }
  std::vector<std::string> unset;
  for (Global& global : globals) {
    if (types[global.name].size() > 1) {
      conversion.warn(fmt::format("it is {} in different models, and now {} in all",
                                  fmt::join(types[global.name], " and "), global.type),
                      {"globals", global.name});
    }
    if (global.value.empty()) {
      global.value = isRealType(global.type) ? "1.0" : global.type == "bool" ? "true" : "1";
      global.comments[{}].beside = "# A stand-in: the Möbius project gives it no value";
      unset.push_back(global.name);
    }
  }
  if (!unset.empty()) {
    conversion.warn(
        fmt::format("no study gives these globals a value, so they are 1 until you set "
                    "them: {}",
                    fmt::join(unset, ", ")));
  }
}

}  // namespace sojourn::mobius
