#include "core/language/type.h"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

namespace sojourn {
namespace {

struct Footprint {
  std::int64_t size = 0;
  std::int64_t alignment = 1;
};

std::int64_t roundUp(std::int64_t size, std::int64_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

// Members share their types, so those of the structs met are remembered.
Footprint footprintOf(const Type& type, std::map<const Type*, Footprint>& known) {
  if (const auto found = known.find(&type); found != known.end()) {
    return found->second;
  }
  if (type.kind == Type::Kind::Array) {
    const Footprint element = footprintOf(*type.element, known);
    return {element.size * type.length, element.alignment};
  }
  if (type.kind == Type::Kind::Struct) {
    Footprint whole;
    for (const Type::Field& field : type.fields) {
      const Footprint part = footprintOf(*field.type, known);
      whole.size = roundUp(whole.size, part.alignment) + part.size;
      whole.alignment = std::max(whole.alignment, part.alignment);
    }
    return known[&type] = {roundUp(whole.size, whole.alignment), whole.alignment};
  }
  static constexpr auto bytes = std::to_array({1, 1, 1, 1, 2, 2, 4, 4, 4, 8, 8, 4, 8});
  const int size = bytes[static_cast<std::size_t>(type.scalar)];
  return {size, size};
}

}  // namespace

const TypePtr& scalarType(Scalar scalar) {
  static const auto all = [] {
    std::array<TypePtr, static_cast<std::size_t>(Scalar::Double) + 1> types;
    for (std::size_t i = 0; i < types.size(); ++i) {
      types[i] = std::make_shared<Type>(Type{.scalar = static_cast<Scalar>(i)});
    }
    return types;
  }();
  return all[static_cast<std::size_t>(scalar)];
}

const TypePtr& distributionType() {
  static const TypePtr type = std::make_shared<Type>(
      Type{.kind = Type::Kind::Distribution, .scalar = Scalar::Int, .name = "distribution"});
  return type;
}

const TypePtr& policyType() {
  static const TypePtr type = std::make_shared<Type>(
      Type{.kind = Type::Kind::Policy, .scalar = Scalar::Int, .name = "policy"});
  return type;
}

TypePtr arrayType(TypePtr element, std::uint32_t length) {
  const std::uint32_t size = element->size * length;
  return std::make_shared<Type>(Type{
      .kind = Type::Kind::Array, .size = size, .element = std::move(element), .length = length});
}

bool sameType(const Type& a, const Type& b) {
  if (a.kind != b.kind || a.size != b.size) {
    return false;
  }
  if (a.kind == Type::Kind::Array) {
    return a.length == b.length && sameType(*a.element, *b.element);
  }
  return a.kind == Type::Kind::Struct ? &a == &b : a.scalar == b.scalar && a.name == b.name;
}

std::string describe(const Type& type) {
  const std::string prefix = type.unordered ? "unordered " : "";
  std::string lengths;
  const Type* inner = &type;
  for (; inner->kind == Type::Kind::Array; inner = inner->element.get()) {
    if (inner != &type && inner->unordered) {
      return fmt::format("{}({}){}", prefix, describe(*inner), lengths);
    }
    lengths += "[" + std::to_string(inner->length) + "]";
  }
  return prefix + (inner->name.empty() ? std::string(nameOf(inner->scalar)) : inner->name) +
         lengths;
}

std::string formatValue(const Type& type, std::span<const Slot> value, std::size_t mostElements) {
  if (!type.isAggregate()) {
    for (const auto& [name, number] : type.enumerators) {
      if (number == value[0].integer) {
        return name;
      }
    }
    return formatScalar(value[0], type.scalar);
  }
  std::string text;
  for (const Type::Field& field : type.fields) {
    text += ", " + formatValue(*field.type, value.subspan(field.offset), mostElements);
  }
  for (std::size_t i = 0; i < std::min<std::size_t>(type.length, mostElements); ++i) {
    text += ", " + formatValue(*type.element, value.subspan(i * type.element->size), mostElements);
  }
  return "{" + text.substr(2) + (type.length > mostElements ? ", ...}" : "}");
}

Leaf leafAt(const Type& type, std::uint32_t offset) {
  Leaf leaf{&type, ""};
  while (leaf.type->isAggregate()) {
    if (leaf.type->kind == Type::Kind::Array) {
      leaf.type = leaf.type->element.get();
      leaf.path += "[" + std::to_string(offset / leaf.type->size) + "]";
      offset %= leaf.type->size;
      continue;
    }
    const Type::Field& field =
        *(std::ranges::upper_bound(leaf.type->fields, offset, {}, &Type::Field::offset) - 1);
    leaf.type = field.type.get();
    leaf.path += "." + field.name;
    offset -= field.offset;
  }
  return leaf;
}

void appendScalars(const Type& type, std::vector<Scalar>& into) {
  if (!type.isAggregate()) {
    into.push_back(type.scalar);
  }
  for (const Type::Field& field : type.fields) {
    appendScalars(*field.type, into);
  }
  for (std::uint32_t i = 0; i < type.length; ++i) {
    appendScalars(*type.element, into);
  }
}

std::int64_t sizeInBytes(const Type& type) {
  std::map<const Type*, Footprint> known;
  return footprintOf(type, known).size;
}

}  // namespace sojourn
