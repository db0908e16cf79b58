#pragma once

#include <cstdint>
#include <string>

#include <fmt/format.h>

namespace sojourn {

/// Writes the body of one LLVM function as text. Every value of the model's code is an i64 that
/// holds a Slot's bits; the optimiser removes the casts.
class IrWriter {
 public:
  using Value = std::string;
  using Label = std::string;

  /// Writes an instruction that has a result, and gives its name.
  template <typename... Arguments>
  Value value(fmt::format_string<Arguments...> instruction, Arguments&&... arguments) {
    return assign(fmt::format(instruction, std::forward<Arguments>(arguments)...));
  }

  template <typename... Arguments>
  void line(fmt::format_string<Arguments...> instruction, Arguments&&... arguments) {
    body_ += "  " + fmt::format(instruction, std::forward<Arguments>(arguments)...) + '\n';
  }

  Label newLabel() { return fmt::format("b{}", next_++); }
  void begin(const Label& label) { body_ += label + ":\n"; }

  /// Ends the block with a jump. What is written next goes to `next`, or to a block nothing
  /// reaches.
  void jump(const Label& to, const Label& next = {});
  void branch(const Value& condition, const Label& ifSet, const Label& otherwise);

  /// Leaves for the current failure label if the i1 is set.
  void failIf(const Value& condition);
  Label onFailure = "failed";

  /// A pointer to `size` slots of the stack.
  Value addLocal(std::uint32_t size = 1);

  Value real(const Value& bits) { return value("bitcast i64 {} to double", bits); }
  Value bits(const Value& real) { return value("bitcast double {} to i64", real); }
  Value isSet(const Value& integer) { return value("icmp ne i64 {}, 0", integer); }
  Value widen(const Value& flag) { return value("zext i1 {} to i64", flag); }

  std::string text() const { return locals_ + body_; }

 private:
  Value assign(const std::string& instruction);

  std::string locals_;
  std::string body_;
  int next_ = 0;
};

}  // namespace sojourn
