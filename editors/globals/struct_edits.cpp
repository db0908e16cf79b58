#include "editors/globals/struct_edits.h"

#include "core/finding/declared_names.h"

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
  const OutlineStruct type = outlineOf(project.declarations).structs.at(index);
  renameMember(project, type.name, type.fields.at(fieldIndex).name, to);
}

}  // namespace sojourn::editors
