#include "core/language/slip.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {
namespace {

AcceptedSlip readAcceptance(const std::string& slip, const Field& field) {
  if (!field.isTable()) {
    return {slip, field.text()};
  }
  field.allow({"item", "about"});
  return {slip, field.required("item").text(), field["about"].text()};
}

Node writeAcceptance(const AcceptedSlip& entry) {
  if (entry.about.empty()) {
    return toml_text::string(entry.item);
  }
  Node table;
  table.add("item", toml_text::string(entry.item));
  table.add("about", toml_text::string(entry.about));
  return table;
}

}  // namespace

std::vector<AcceptedSlip> readAccepted(const Field& table) {
  const std::vector<Field> kinds = table.entries();
  if (table.isTable()) {
    table.allow({slip::all.begin(), slip::all.end()});
  }
  std::vector<AcceptedSlip> accepted;
  for (const Field& kind : kinds) {
    for (const Field& entry : kind.elements()) {
      accepted.push_back(readAcceptance(kind.key(), entry));
    }
  }
  return accepted;
}

Node writeAccepted(const std::vector<AcceptedSlip>& accepted) {
  Node table = toml_text::section();
  for (const AcceptedSlip& entry : accepted) {
    if (table.find(entry.slip) == nullptr) {
      table.add(entry.slip, toml_text::list());
    }
    std::ranges::find(table.children, entry.slip, &Node::key)->append(writeAcceptance(entry));
  }
  return table;
}

}  // namespace sojourn::file_format
