#include "core/language/checker.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/random/distribution_kind.h"

// Names: what each stands for, and what to say when one is unknown.
namespace sojourn {
namespace {

template <typename Map>
void appendKeys(const Map& map, std::vector<std::string>& names) {
  for (const auto& entry : map) {
    names.push_back(entry.first);
  }
}

std::optional<Checker::Operand> builtinValue(std::string_view name) {
  for (const BuiltinConstant& constant : builtinConstants()) {
    if (constant.name == name) {
      return computed({.type = constant.type, .value = constant.value}, constant.type);
    }
  }
  for (const PolicyName& policy : policyNames()) {
    if (policy.name == name) {
      return Checker::Operand{policyType(), integerNode(policy.value)};
    }
  }
  return {};
}

}  // namespace

Checker::Operand computed(Node node, Scalar type, Divisions divisions) {
  return {.type = scalarType(type), .node = std::move(node), .divisions = std::move(divisions)};
}

Checker::Checker(Environment& environment, const Source& source, const Context& context,
                 Contract contract)
    : environment_(environment),
      source_(source),
      context_(context),
      contract_(std::move(contract)) {}

void Checker::fail(std::string message, SourceRange range) const {
  throw ModelError(std::move(message), source_.path, range);
}

void Checker::warn(std::string message, SourceRange range) {
  environment_.diagnostics().push_back(
      {Severity::Warning, std::move(message), source_.path, range});
}

std::string Checker::quote(SourceRange range) const {
  constexpr std::size_t longest = 60;
  const std::string_view text = source_.text.substr(range.begin, range.end - range.begin);
  const std::string_view start = text.substr(0, longest);
  // Only a comment can hold other than ASCII, and a character must not be cut in two.
  const auto* end = std::ranges::find_if(
      start, [](char c) { return c == '\n' || c == '\r' || static_cast<unsigned char>(c) > 127; });
  std::string shown(start.begin(), end);
  return shown.size() == text.size() ? shown : shown + "...";
}

SiteId Checker::siteAt(SourceRange range) {
  return environment_.addSite(source_.path, range, quote(range));
}

Node Checker::failure(std::string message, SourceRange range, Scalar type) {
  return {.op = Op::Fail,
          .type = type,
          .site = environment_.addSite(source_.path, range, std::move(message))};
}

Location Checker::temporary(const Type& type, SourceRange range) {
  constexpr std::uint32_t mostLocalSlots = 131'072;
  if (builder_.localSlots() + type.size > mostLocalSlots) {
    fail(fmt::format("the local variables here hold more than {} numbers; keep large data in a "
                     "place or a constant table",
                     mostLocalSlots),
         range);
  }
  return builder_.addLocal(type.size);
}

const Symbol* Checker::findLocal(std::string_view name) const {
  for (std::size_t depth = blocks_.size(); depth-- > 0;) {
    if (const auto found = blocks_[depth].find(name); found != blocks_[depth].end()) {
      return &found->second;
    }
  }
  return outer_ == nullptr ? nullptr : outer_->findLocal(name);
}

const Symbol* Checker::findShared(std::string_view name, SourceRange range) {
  const Symbol* symbol = environment_.find(name);
  if (symbol == nullptr) {
    return nullptr;
  }
  environment_.uses().add(source_.path, name);
  if (symbol->kind == Symbol::Kind::Broken) {
    throw AlreadyReported{};
  }
  if (symbol->kind == Symbol::Kind::Defining) {
    fail(fmt::format("'{}' is defined in terms of itself", name), range);
  }
  if (symbol->kind == Symbol::Kind::Pending) {
    fail(fmt::format("'{}' is needed before it is defined; move it up", name), range);
  }
  return symbol;
}

Checker::Operand Checker::name(const Expression& syntax) {
  if (const Symbol* local = findLocal(syntax.text)) {
    return symbolValue(*local, syntax);
  }
  const Location topFrame{.frame = FrameChoice::Top};
  for (const Scope* scope : {context_.scope, context_.top}) {
    const Location& frame = scope == context_.scope ? Location{} : topFrame;
    auto found =
        scope == nullptr ? std::nullopt : inScope(*scope, syntax.text, frame, syntax.range);
    if (found && outer_ != nullptr) {
      fail(fmt::format("a constant is needed here, but '{}' belongs to the marking", syntax.text),
           syntax.range);
    }
    if (found) {
      return std::move(*found);
    }
  }
  if (const Symbol* shared = findShared(syntax.text, syntax.range)) {
    return symbolValue(*shared, syntax);
  }
  if (auto builtin = builtinValue(syntax.text)) {
    return std::move(*builtin);
  }
  if (context_.scope != nullptr && context_.scope->model == syntax.text) {
    return {.type = scalarType(Scalar::Void), .location = Location{}, .part = context_.scope};
  }
  failUnknown(syntax);
}

std::optional<Checker::Operand> Checker::inScope(const Scope& scope, std::string_view name,
                                                 const Location& frame, SourceRange range) const {
  if (const auto variable = scope.variables.find(name); variable != scope.variables.end()) {
    if (!variable->second.type) {
      throw AlreadyReported{};
    }
    Location location = variable->second.location;
    location.frame = frame.frame;
    location.index += frame.index;
    return Operand{.type = variable->second.type, .location = std::move(location)};
  }
  if (const auto part = scope.parts.find(name); part != scope.parts.end()) {
    return Operand{
        .type = scalarType(Scalar::Void),
        .location = Location{.frame = frame.frame, .index = frame.index + part->second.frameOffset},
        .part = part->second.scope.get()};
  }
  if (const auto refused = scope.refused.find(name); refused != scope.refused.end()) {
    fail(refused->second, range);
  }
  return {};
}

Checker::Operand Checker::symbolValue(const Symbol& symbol, const Expression& syntax) const {
  if (symbol.kind == Symbol::Kind::Enumerator) {
    return {symbol.type, integerNode(symbol.number)};
  }
  if (symbol.kind != Symbol::Kind::Variable) {
    fail(fmt::format("'{}' is a {}, not a value", syntax.text,
                     symbol.kind == Symbol::Kind::Type ? "type" : "function"),
         syntax.range);
  }
  if (outer_ != nullptr && symbol.location.space != Space::Constant) {
    fail(fmt::format("a constant is needed here, but '{}' is a variable", syntax.text),
         syntax.range);
  }
  return {.type = symbol.type, .location = symbol.location};
}

void Checker::failUnknown(const Expression& syntax) {
  if (environment_.incomplete()) {
    throw AlreadyReported{};
  }
  if (context_.scope != nullptr && context_.scope->hints.contains(syntax.text)) {
    fail(fmt::format("unknown name '{}': {}", syntax.text, context_.scope->hints.at(syntax.text)),
         syntax.range);
  }
  std::vector<std::string> known;
  for (const Symbols& block : blocks_) {
    appendKeys(block, known);
  }
  for (const Scope* scope : {context_.scope, context_.top}) {
    if (scope != nullptr) {
      appendKeys(scope->variables, known);
      appendKeys(scope->parts, known);
    }
  }
  appendKeys(environment_.symbols(), known);
  const std::size_t firstFunction = known.size();
  for (const DistributionSignature& signature : distributionSignatures()) {
    known.emplace_back(signature.name);
  }
  for (std::string& function : builtinFunctionNames()) {
    known.push_back(std::move(function));
  }
  if (std::find(known.begin() + static_cast<std::ptrdiff_t>(firstFunction), known.end(),
                syntax.text) != known.end()) {
    fail(fmt::format("'{0}' is a function, and no variable has this name", syntax.text),
         syntax.range);
  }
  for (const BuiltinConstant& constant : builtinConstants()) {
    known.emplace_back(constant.name);
  }
  for (const PolicyName& policy : policyNames()) {
    known.emplace_back(policy.name);
  }
  fail(fmt::format("unknown name '{}'{}", syntax.text, didYouMean(syntax.text, known)),
       syntax.range);
}

}  // namespace sojourn
