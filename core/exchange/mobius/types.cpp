#include "core/exchange/mobius/types.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"

namespace sojourn::mobius {
namespace {

constexpr int deepestType = 32;

UserType userTypeOf(const Stored& definition) {
  UserType type;
  if (const auto length = definition.find("FieldCountStr")) {
    type.length = length->text();
  } else if (definition.id() == "SanArrayTypedefinition") {
    type.length = definition.at("FieldCount").text();
  }
  if (definition.id() == "SanArrayTypedefinition") {
    type.oneInitialValue = definition.isSet("CommonInitialValue");
    type.members = {{"", definition.at("baseType").text()}};
  }
  for (const Stored& field : definition.children("StructField")) {
    type.members.push_back({field.at("name").text(), field.at("type").text()});
  }
  if (type.members.empty()) {
    definition.fail("this type is neither an array nor a struct with members");
  }
  return type;
}

class InitialValue {
 public:
  InitialValue(const UserTypes& types, const std::vector<Code>& values, bool sharesValues)
      : types_(types), values_(values), sharesValues_(sharesValues) {}

  std::optional<Code> whole(const std::string& type) {
    std::optional<Code> value = of(type, 0);
    return next_ == values_.size() ? value : std::nullopt;
  }

 private:
  std::optional<Code> of(const std::string& name, int depth) {
    constexpr double mostValues = 1 << 20;
    const auto found = types_.find(name);
    if (found == types_.end()) {
      return next_ < values_.size() ? std::optional(values_[next_++]) : std::nullopt;
    }
    const UserType& type = found->second;
    const bool isArray = type.members[0].name.empty();
    const double count =
        isArray ? numberIn(type.length).value_or(0) : static_cast<double>(type.members.size());
    if (depth > deepestType || count < 1 || count > mostValues) {
      return {};
    }
    std::vector<Code> parts;
    const std::size_t first = next_;
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
      next_ = isArray && type.oneInitialValue && sharesValues_ ? first : next_;
      const std::optional<Code> part = of(type.members[isArray ? 0 : i].code, depth + 1);
      if (!part || ++written_ > mostValues) {
        return {};
      }
      parts.push_back(*part);
    }
    return fmt::format("{{{}}}", fmt::join(parts, ", "));
  }

  const UserTypes& types_;
  const std::vector<Code>& values_;
  bool sharesValues_;
  std::size_t next_ = 0;
  double written_ = 0;
};

}  // namespace

UserTypes userTypesIn(const Stored& root) {
  UserTypes types;
  if (const auto manager = root.find("SanTypeManager")) {
    for (const Stored& definition : manager->children()) {
      if (definition.isClass()) {
        types[definition.at("name").text()] = userTypeOf(definition);
      }
    }
  }
  return types;
}

TypeDeclarations::TypeDeclarations(Conversion& conversion) : conversion_(conversion) {
  names_.reserveNamesOf(conversion.project.globals);
}

std::string TypeDeclarations::declare(const std::string& type, const UserTypes& types, int depth) {
  const auto found = types.find(type);
  if (found == types.end()) {
    return type;
  }
  if (depth > deepestType) {
    throw ModelError(fmt::format("the type '{}' contains itself", type), {});
  }
  std::map<std::string, std::string> memberTypes;
  std::string members;
  for (const NamedCode& member : found->second.members) {
    if (!memberTypes.contains(member.code)) {
      memberTypes[member.code] = declare(member.code, types, depth + 1);
    }
    members += fmt::format(" {} {};", memberTypes[member.code], member.name);
  }
  const Code& length = found->second.length;
  const auto [entry, isNew] = declared_.try_emplace(type + '\n' + members + length);
  if (!isNew) {
    return entry->second;
  }
  const std::string& name = entry->second = names_.add(type);
  if (name != type) {
    conversion_.note(fmt::format("the type '{}' is now {}, as the name was taken", type, name));
  }
  conversion_.project.declarations +=
      found->second.members[0].name.empty()
          ? fmt::format("typedef {} {}[{}];\n", memberTypes.begin()->second, name, length)
          : fmt::format("struct {} {{{} }};\n", name, members);
  return name;
}

std::optional<Code> initialValueOf(const std::string& type, const UserTypes& types,
                                   const std::vector<Code>& values) {
  if (values.empty()) {
    return "0";
  }
  if (std::ranges::count(values, values[0]) == std::ssize(values)) {
    return values[0];
  }
  if (std::optional<Code> value = InitialValue(types, values, true).whole(type)) {
    return value;
  }
  return InitialValue(types, values, false).whole(type);
}

}  // namespace sojourn::mobius
