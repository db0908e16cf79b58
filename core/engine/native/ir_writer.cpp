#include "core/engine/native/ir_writer.h"

namespace sojourn {

IrWriter::Value IrWriter::assign(const std::string& instruction) {
  Value name = fmt::format("%v{}", next_++);
  line("{} = {}", name, instruction);
  return name;
}

void IrWriter::jump(const Label& to, const Label& next) {
  line("br label %{}", to);
  begin(next.empty() ? newLabel() : next);
}

void IrWriter::branch(const Value& condition, const Label& ifSet, const Label& otherwise) {
  line("br i1 {}, label %{}, label %{}", condition, ifSet, otherwise);
}

void IrWriter::failIf(const Value& condition) {
  const Label fine = newLabel();
  line("br i1 {}, label %{}, label %{}, !prof !0", condition, onFailure, fine);
  begin(fine);
}

IrWriter::Value IrWriter::addLocal(std::uint32_t size) {
  Value name = fmt::format("%v{}", next_++);
  locals_ += fmt::format("  {} = alloca i64, i32 {}\n", name, size);
  return name;
}

}  // namespace sojourn
