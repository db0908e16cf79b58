#include "core/language/outline.h"

#include "core/language/code_tokens.h"

namespace sojourn {
namespace {

// Spans of tokens run from `first` to before `last`.
class OutlineReader {
 public:
  explicit OutlineReader(std::string_view code) : code_(code), tokens_(code) {}

  DeclarationOutline read() {
    const std::size_t end = tokens_.end();
    for (std::size_t first = 1, last = 0; first < end; first = last + 1) {
      last = tokens_.find(first, end, {";", "=", "{"});
      if (const std::size_t open = tokens_.find(first, last, {"("}); open > first && open < last) {
        outline_.functions.push_back(
            {std::string(tokens_[open - 1].text), textOf(open + 1, tokens_.closer(open))});
        last = tokens_.is(last, "{") ? tokens_.closer(last) : last;
      } else {
        last = tokens_.find(last, end, {";"});
        readDeclaration(first, last);
      }
    }
    return std::move(outline_);
  }

 private:
  std::string textOf(std::size_t first, std::size_t last) const {
    return first < last ? textAt(code_, tokens_.range(first, last - 1)) : "";
  }

  // Calls `visit(start, name, stop)` for each part of a list such as "const int a[3] = …, b".
  template <typename Visit>
  void forEachDeclarator(std::size_t first, std::size_t last, const Visit& visit) const {
    for (std::size_t stop = 0; first < last; first = stop + 1) {
      stop = tokens_.find(first, last, {","});
      const std::size_t name = tokens_.find(first, stop, {"=", "["}) - 1;
      if (name >= first && tokens_.isName(name)) {
        visit(first, name, stop);
      }
    }
  }

  void addNames(std::size_t first, std::size_t last, std::vector<std::string>& names) const {
    forEachDeclarator(first, last, [&](std::size_t, std::size_t name, std::size_t) {
      names.emplace_back(tokens_[name].text);
    });
  }

  void readDeclaration(std::size_t first, std::size_t last) {
    const bool isTypedef = tokens_.is(first, "typedef");
    const std::size_t type = first + (isTypedef ? 1 : 0);
    const std::size_t open = tokens_.find(type, last, {"{", "="});
    if (open == type || !tokens_.is(open, "{")) {
      addNames(type, last, isTypedef ? outline_.types : outline_.constants);
      return;
    }
    const std::size_t close = tokens_.closer(open);
    const std::size_t name = (isTypedef ? tokens_.find(close + 1, last, {"=", "["}) : open) - 1;
    const bool isNamed = tokens_.isName(name) && (!isTypedef || name > close);
    if (isNamed) {
      outline_.types.emplace_back(tokens_[name].text);
    }
    if (isTypedef && tokens_.isName(open - 1)) {
      outline_.tags.emplace_back(tokens_[open - 1].text);
    }
    if (tokens_.is(type, "enum")) {
      addNames(open + 1, close, outline_.constants);
    } else if (tokens_.is(type, "struct") && isNamed && tokens_.is(close, "}")) {
      outline_.structs.push_back({std::string(tokens_[name].text), tokens_[name].range,
                                  tokens_.range(first, std::min(last, tokens_.end() - 1)),
                                  tokens_[close].range.begin, fieldsOf(open + 1, close)});
    }
  }

  std::vector<OutlineField> fieldsOf(std::size_t first, std::size_t close) const {
    std::vector<OutlineField> fields;
    for (std::size_t last = 0; first < close; first = last + 1) {
      last = tokens_.find(first, close, {";"});
      std::string type;
      forEachDeclarator(first, last, [&](std::size_t start, std::size_t name, std::size_t stop) {
        type = name > start ? textOf(start, name) : type;
        fields.push_back({type, std::string(tokens_[name].text), textOf(name + 1, stop),
                          tokens_.range(first, std::min(last, close - 1))});
      });
    }
    return fields;
  }

  std::string_view code_;
  CodeTokens tokens_;
  DeclarationOutline outline_;
};

}  // namespace

DeclarationOutline outlineOf(std::string_view declarations) {
  return OutlineReader(declarations).read();
}

std::vector<std::string> declaredNames(std::string_view declarations) {
  const DeclarationOutline outline = outlineOf(declarations);
  std::vector<std::string> names = outline.types;
  appendAll(names, outline.tags);
  appendAll(names, outline.constants);
  for (const OutlineFunction& function : outline.functions) {
    names.push_back(function.name);
  }
  return names;
}

}  // namespace sojourn
