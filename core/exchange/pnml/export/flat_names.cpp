#include "core/exchange/pnml/export/flat_names.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/code_tokens.h"

namespace sojourn::pnml {

FlatNames::FlatNames(const Instance& instance, UniqueNames& names) : instance_(instance) {
  for (std::uint32_t slot = 0; slot < instance.initial.size(); ++slot) {
    bySlot_[slot] = names.invent(slotName(instance, slot));
  }
}

const std::string* FlatNames::placeOf(std::uint32_t part, std::string_view variable) const {
  const Variable* found = findNamed(instance_.componentOf(part).variables, variable);
  if (found == nullptr || found->storage == Variable::Storage::Computed) {
    return nullptr;
  }
  return &bySlot_.at(instance_.slotOf(*found, instance_.hostOf(part), 0));
}

std::vector<std::uint32_t> FlatNames::partsOf(std::string_view model) const {
  std::vector<std::uint32_t> parts;
  for (std::uint32_t part = 0; part < instance_.components.size(); ++part) {
    if (instance_.componentOf(part).name == model) {
      parts.push_back(part);
    }
  }
  return parts;
}

Code FlatNames::rewrite(const Code& code, std::uint32_t part) const {
  const CodeTokens tokens(code);
  CodeRewriter text(code);
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (!tokens.isFreeName(i)) {
      continue;
    }
    if (tokens.matches(i, {"sum", "("}) && tokens.is(i + 3, ",")) {
      const std::size_t close = tokens.closer(i + 1);
      const Code term = textAt(code, {tokens[i + 4].range.begin, tokens[close].range.begin});
      const std::vector<Code> terms = transformed(
          partsOf(tokens[i + 2].text), [&](std::uint32_t each) { return rewrite(term, each); });
      text.replace(tokens.range(i, close), fmt::format("(({}))", fmt::join(terms, ") + (")));
      i = close;
      continue;
    }
    std::uint32_t owner = part;
    std::size_t last = i;
    while (tokens.is(last + 1, ".") && childOf(owner, tokens[last].text)) {
      owner = *childOf(owner, tokens[last].text);
      last += 2;
    }
    if (const std::string* place = placeOf(owner, tokens[last].text);
        place != nullptr && !tokens.is(last + 1, "(")) {
      text.replace(tokens.range(i, last), *place);
      i = last;
    }
  }
  return text.finish();
}

std::optional<std::uint32_t> FlatNames::childOf(std::uint32_t part, std::string_view name) const {
  for (std::uint32_t inner = part + 1; inner < instance_.components[part].end;
       inner = instance_.components[inner].end) {
    if (instance_.componentOf(part).children[instance_.components[inner].child].name == name) {
      return inner;
    }
  }
  return {};
}

}  // namespace sojourn::pnml
