#include "core/exchange/pepa/import_pepa.h"

#include <set>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/files/file_name.h"
#include "core/files/text_file.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/parser.h"
#include "core/formalisms/pepa/pepa_model.h"
#include "core/language/parse_number.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::pepa {
namespace {

using Names = std::set<std::string>;

void addNames(const Expression& expression, Names& names) {
  forEachName(expression, [&](const Expression& name) { names.insert(name.text); });
}

void addIntegerOperands(const Expression& expression, Names& names) {
  if (expression.text == "%" || expression.kind == Expression::Kind::Index) {
    addNames(expression, names);
  }
  for (const Expression& operand : expression.operands) {
    addIntegerOperands(operand, names);
  }
}

// The names whose type matters. Any other `r = 1;` becomes a double, so a study can try 1.5.
Names usedAsIntegers(const Specification& specification) {
  Names names;
  forEachTerm(specification, [&](const Term& term) {
    for (const Expression& argument : term.arguments) {
      addNames(argument, names);
    }
    addNames(term.sent.value_or(Expression{}), names);
    (term.kind == Term::Kind::Prefix ? addIntegerOperands : addNames)(term.value, names);
  });
  for (std::size_t before = SIZE_MAX; before != names.size();) {
    before = names.size();
    for (const RateDefinition& rate : specification.rates) {
      (names.contains(rate.name.text) ? addNames : addIntegerOperands)(rate.value, names);
    }
  }
  return names;
}

// A global cannot have the name of a parameter.
Names parameterNames(const Specification& specification) {
  Names names;
  for (const ProcessDefinition& process : specification.processes) {
    for (const Name& parameter : process.parameters) {
      names.insert(parameter.text);
    }
  }
  forEachTerm(specification,
              [&](const Term& term) { names.insert(term.received.value_or(Name{}).text); });
  return names;
}

Global globalOf(const RateDefinition& rate, bool countsAsInteger) {
  const std::string& digits = rate.value.text;
  const double value = parseNumber<double>(digits).value_or(0);
  if (countsAsInteger && digits.find_first_of(".eE") == std::string::npos) {
    return {rate.name.text, value <= INT32_MAX ? "int" : "long", digits};
  }
  return {rate.name.text, "double", realLiteral(value)};
}

// Takes out a definition, and its line if nothing else is on it. A comment beside it goes along.
void moveOut(SourceRange range, std::string& text, Global& global) {
  const std::size_t lineStart = text.rfind('\n', range.begin) + 1;
  const std::size_t lineEnd = std::min(text.find('\n', range.end), text.size());
  const std::size_t next = std::min(text.find_first_not_of(" \t", range.end), lineEnd);
  const std::string rest = text.substr(next, lineEnd - next);
  const bool remark = rest.starts_with("//") && std::ranges::none_of(rest, [](unsigned char c) {
                        return c < ' ' || c == 127;
                      });
  if (text.find_first_not_of(" \t", lineStart) < range.begin || (!rest.empty() && !remark)) {
    text.erase(range.begin, next - range.begin);
    return;
  }
  if (remark) {
    global.comments[{}].beside = "#" + rest.substr(2, rest.find_last_not_of(' ') - 1);
  }
  text.erase(lineStart, lineEnd + 1 - lineStart);
}

std::vector<Global> extractGlobals(const Specification& specification, std::string& text) {
  const Names integers = usedAsIntegers(specification);
  const Names parameters = parameterNames(specification);
  std::vector<Global> globals;
  for (std::size_t i = specification.rates.size(); i-- > 0;) {
    const RateDefinition& rate = specification.rates[i];
    const std::string& name = rate.name.text;
    if (rate.value.kind == Expression::Kind::Number && isName(name) && !parameters.contains(name)) {
      globals.push_back(globalOf(rate, integers.contains(name)));
      moveOut(rate.range, text, globals.back());
    }
  }
  std::ranges::reverse(globals);
  text.erase(0, text.find_first_not_of('\n'));
  return globals;
}

}  // namespace

bool isPepaFile(const std::filesystem::path& file) { return hasExtension(file, ".pepa"); }

Imported importText(const std::string& text, const std::string& title) {
  Imported made{{.title = title, .models = {{.name = "model", .body = PepaModel{text}}}}};
  made.summary = checkProject(made.project);
  for (Diagnostic& each : made.summary) {
    each.filePosition = positionOf(text, each.range.value_or(SourceRange{}).begin);
    each.path.clear();
    each.range.reset();
  }
  if (hasErrors(made.summary)) {
    return made;
  }
  const Specification specification = parse(text, {});
  made.project.globals =
      extractGlobals(specification, made.project.models[0].body.get<PepaModel>().source);
  made.summary.insert(
      made.summary.begin(),
      {Severity::Note,
       fmt::format("read {} and {}, of which {} that studies can vary; with no reward defined, "
                   "solving gives every population and throughput",
                   counted(specification.processes.size(), "process", "processes"),
                   counted(specification.rates.size(), "rate"),
                   counted(made.project.globals.size(), "became a global", "became globals"))});
  return made;
}

Imported importFile(const std::filesystem::path& file) {
  const DecodedText decoded = readTextFile(file);
  Imported made = importText(decoded.text, nameAsText(file.stem().string()));
  if (!decoded.warning.empty()) {
    made.summary.push_back({Severity::Warning, decoded.warning});
  }
  return made;
}

}  // namespace sojourn::pepa
