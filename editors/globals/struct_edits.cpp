#include "editors/globals/struct_edits.h"

#include "core/language/code_tokens.h"
#include "core/project/formalism.h"
#include "core/renaming/code_names.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/rename.h"

namespace sojourn::editors {
namespace {

std::string statementOf(const OutlineField& field) {
  return field.type + " " + field.name + field.dimensions + ";";
}

/// Takes the whole line where nothing else stands on it.
void erase(std::string& text, SourceRange range) {
  std::size_t begin = range.begin;
  std::size_t end = range.end;
  while (begin > 0 && (text[begin - 1] == ' ' || text[begin - 1] == '\t')) {
    --begin;
  }
  if ((begin == 0 || text[begin - 1] == '\n') && end < text.size() && text[end] == '\n') {
    ++end;
  }
  text.erase(begin, end - begin);
}

/// `code` with the fields called `from` renamed. A part's variable also follows a dot, and stays.
Code withFieldRenamed(const Project& project, const std::string& model, const Code& code,
                      const std::string& from, const std::string& to) {
  const std::vector<NameUse> others = nameUses(project, model, code);
  const CodeTokens tokens(code);
  CodeRewriter text(code);
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.is(i, from) && !tokens.isFreeName(i) && !tokens.is(i + 1, "(") &&
        std::ranges::count(others, tokens[i].range, &NameUse::range) == 0) {
      text.replace(tokens[i].range, to);
    }
  }
  return text.finish();
}

}  // namespace

void addStruct(std::string& declarations, const std::string& name) {
  if (!declarations.empty()) {
    declarations += declarations.ends_with('\n') ? "\n" : "\n\n";
  }
  declarations += "struct " + name + " {\n  int field1;\n};\n";
}

void removeStruct(std::string& declarations, std::size_t index) {
  erase(declarations, outlineOf(declarations).structs.at(index).whole);
}

void addField(std::string& declarations, std::size_t index, const OutlineField& field) {
  const std::size_t brace = outlineOf(declarations).structs.at(index).closingBrace;
  const bool onOwnLine = declarations[brace - 1] == '\n';
  declarations.insert(brace,
                      onOwnLine ? "  " + statementOf(field) + "\n" : statementOf(field) + " ");
}

void replaceField(std::string& declarations, std::size_t index, std::size_t fieldIndex,
                  const std::optional<OutlineField>& replacement) {
  const std::vector<OutlineField> fields = outlineOf(declarations).structs.at(index).fields;
  const SourceRange statement = fields.at(fieldIndex).statement;
  std::string text;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const std::optional<OutlineField> field = i == fieldIndex ? replacement : fields[i];
    if (field && fields[i].statement == statement) {
      text += (text.empty() ? "" : " ") + statementOf(*field);
    }
  }
  if (text.empty()) {
    erase(declarations, statement);
  } else {
    declarations.replace(statement.begin, statement.end - statement.begin, text);
  }
}

void renameField(Project& project, std::size_t index, std::size_t fieldIndex,
                 const std::string& to) {
  const std::vector<OutlineStruct> structs = outlineOf(project.declarations).structs;
  OutlineField field = structs.at(index).fields.at(fieldIndex);
  const std::string from = std::exchange(field.name, to);
  replaceField(project.declarations, index, fieldIndex, field);
  const auto hasIt = [&](const OutlineStruct& type) {
    return findNamed(type.fields, from) != nullptr;
  };
  if (std::ranges::count_if(structs, hasIt) > 1) {
    return;
  }
  rewriteCode(project, [&](const std::string& model, Code& code) {
    // In a language of its own, a dot need not lead to a field.
    const ModelDefinition* home = findNamed(project.models, model);
    const Code* own =
        home == nullptr ? nullptr : home->body.formalism().language.source(home->body);
    if (code.find(from) != Code::npos && &code != own) {
      code = withFieldRenamed(project, model, code, from, to);
    }
  });
}

void renameType(Project& project, const std::string& from, const std::string& to) {
  visitCode(project, [&](const std::string& /*model*/, Code& code) {
    code = withFreeNamesReplaced(code, {{from, to}});
  });
}

}  // namespace sojourn::editors
