#include "core/engine/native/ir_module.h"

#include <cstddef>
#include <map>
#include <utility>

#include "core/engine/native/ir_arithmetic.h"
#include "core/language/builtins.h"
#include "core/language/machine.h"

namespace sojourn {
namespace {

using Value = IrWriter::Value;
using Label = IrWriter::Label;

// The metadata says that failing is rare (!0), that a load never changes (!1), and that the state
// (!3) and the rest of the machine (!5) lie apart.
constexpr std::string_view preamble = R"(
declare {i64, i1} @llvm.sadd.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.ssub.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.smul.with.overflow.i64(i64, i64)
!0 = !{!"branch_weights", i32 1, i32 100000}
!1 = !{}
!2 = !{!"machine"}
!3 = !{!4, !4, i64 0}
!4 = !{!"state", !2, i64 0}
!5 = !{!6, !6, i64 0}
!6 = !{!"rest", !2, i64 0}
)";

void swapWithOldMarking(const Machine* machine) { machine->swapWithOldMarking(); }

// The twin of Interpreter. Where that would throw, this only reports that it failed.
class RoutineWriter {
 public:
  RoutineWriter(const Program& program, const Routine& routine)
      : program_(program), routine_(routine) {
    for (const Routine::Local& local : routine.locals) {
      locals_[local.first] = out_.addLocal(local.size);
    }
  }

  std::string body() {
    finish(evaluate(routine_.body));
    out_.begin("failed");
    out_.line("ret {{i64, i64}} {{i64 0, i64 1}}");
    return out_.text();
  }

 private:
  void finish(const Value& result) {
    out_.line("ret {{i64, i64}} {}",
              out_.value("insertvalue {{i64, i64}} zeroinitializer, i64 {}, 0", result));
  }

  Value evaluate(const Node& node) {
    switch (node.op) {
      case Op::Constant:
        return std::to_string(node.value.integer);
      case Op::Load:
        return load(node);
      case Op::Store:
        return store(node);
      case Op::Element:
        return element(node);
      case Op::And:
      case Op::Or:
        return logic(node);
      case Op::Math:
        return math(node);
      case Op::Call:
        return call(node);
      case Op::Distribution:
        return distribution(node);
      case Op::Old:
        return old(node);
      case Op::Sum:
        return sum(node);
      default:
        break;
    }
    if (node.op >= Op::Fail) {
      return control(node);
    }
    const Value first = evaluate(node.operands[0]);
    return node.operands.size() == 1 ? writeUnary(out_, node, first)
                                     : writeBinary(out_, node, first, evaluate(node.operands[1]));
  }

  Value control(const Node& node) {
    Value last = "0";
    switch (node.op) {
      case Op::Sequence:
        for (const Node& step : node.operands) {
          last = evaluate(step);
        }
        break;
      case Op::If:
        return branch(node);
      case Op::Loop:
        loop(node);
        break;
      case Op::Switch:
        select(node);
        break;
      case Op::Return:
        finish(node.operands.empty() ? "0" : evaluate(node.operands[0]));
        out_.begin(out_.newLabel());
        break;
      case Op::Fail:
        out_.jump(out_.onFailure);
        break;
      default:
        out_.jump(node.op == Op::Break ? onBreak_ : onContinue_);
    }
    return last;
  }

  Value byteAt(const Value& bytes, const Value& offset, std::string_view type) {
    const Value address = out_.value("getelementptr i8, i8* {}, i64 {}", bytes, offset);
    return out_.value("bitcast i8* {} to {}*", address, type);
  }

  Value field(std::size_t offset, std::string_view type) {
    return byteAt("%machine", std::to_string(offset), type);
  }

  Value table(std::size_t offset, std::string_view type) {
    const Value address = field(offset, fmt::format("{}*", type));
    return out_.value("load {0}*, {0}** {1}, !invariant.load !1", type, address);
  }

  Value at(std::string_view type, const Value& base, const Value& index) {
    return out_.value("getelementptr inbounds {0}, {0}* {1}, i64 {2}", type, base, index);
  }

  Value plus(const Value& value, std::int64_t more) {
    return out_.value("add i64 {}, {}", value, more);
  }

  Value frameOf(const Node& node) {
    return node.frame == FrameChoice::Top ? table(offsetof(Machine, frames), "i32") : "%frame";
  }

  Value entry(const Value& frame, const Value& index) {
    const Value address = at("i32", frame, index);
    return out_.value("zext i32 {} to i64",
                      out_.value("load i32, i32* {}, !invariant.load !1", address));
  }

  Value offsetOf(const Node& node, std::size_t operand) {
    return plus(operand < node.operands.size() ? evaluate(node.operands[operand]) : "0",
                node.value.integer);
  }

  Value slotOf(const Node& node, const Value& offset) {
    const Value frame = frameOf(node);
    if (node.space == Space::Scattered) {
      return entry(frame, plus(offset, node.index));
    }
    return out_.value("add i64 {}, {}", entry(frame, std::to_string(node.index)), offset);
  }

  Value ownAddress(const Node& node, const Value& offset) {
    return node.space == Space::Local ? at("i64", locals_.at(node.index), offset)
                                      : at("i64", "%arguments", plus(offset, node.index));
  }

  Value load(const Node& node) {
    const Value offset = offsetOf(node, 0);
    if (node.space == Space::Constant) {
      const Value constants = table(offsetof(Machine, constants), "i64");
      return out_.value("load i64, i64* {}, !invariant.load !1",
                        at("i64", constants, plus(offset, node.index)));
    }
    if (node.space == Space::Local || node.space == Space::Argument) {
      return out_.value("load i64, i64* {}", ownAddress(node, offset));
    }
    const Value slot = slotOf(node, offset);
    return out_.value("load i64, i64* {}, !tbaa !3",
                      at("i64", table(offsetof(Machine, state), "i64"), slot));
  }

  Value store(const Node& node) {
    Value value = evaluate(node.operands[0]);
    const Value offset = offsetOf(node, 1);
    if (node.space == Space::Local || node.space == Space::Argument) {
      out_.line("store i64 {}, i64* {}", value, ownAddress(node, offset));
      return value;
    }
    value = writeFitToPlace(out_, node.type, value);
    const Value slot = slotOf(node, offset);
    const Value address = at("i64", table(offsetof(Machine, state), "i64"), slot);
    logChange(slot, address);
    out_.line("store i64 {}, i64* {}, !tbaa !3", value, address);
    return value;
  }

  // Without a branch: the entry past the log's end is always written, and kept only if it is new.
  void logChange(const Value& slot, const Value& address) {
    const Value flag = at("i32", table(offsetof(Machine, changed), "i32"), slot);
    const Value logged = out_.value("load i32, i32* {}, !tbaa !5", flag);
    out_.line("store i32 1, i32* {}, !tbaa !5", flag);
    const Value counter = field(offsetof(Machine, changeCount), "i32");
    const Value count = out_.value("load i32, i32* {}, !tbaa !5", counter);
    const Value raised = out_.value("add i32 {}, 1", count);
    out_.line("store i32 {}, i32* {}, !tbaa !5", out_.value("sub i32 {}, {}", raised, logged),
              counter);
    const Value change =
        out_.value("mul i64 {}, {}", out_.value("zext i32 {} to i64", count), sizeof(Change));
    const Value changes = table(offsetof(Machine, changes), "i8");
    const Value narrow = out_.value("trunc i64 {} to i32", slot);
    out_.line("store i32 {}, i32* {}, !tbaa !5", narrow, byteAt(changes, change, "i32"));
    const Value before = out_.value("load i64, i64* {}, !tbaa !3", address);
    out_.line("store i64 {}, i64* {}, !tbaa !5", before,
              byteAt(changes, plus(change, offsetof(Change, before)), "i64"));
  }

  Value element(const Node& node) {
    const Value base = node.operands.size() == 1 ? "0" : evaluate(node.operands[0]);
    const Value index = evaluate(node.operands.back());
    out_.failIf(out_.value("icmp uge i64 {}, {}", index, node.value.integer));
    return out_.value("add i64 {}, {}", base, out_.value("mul i64 {}, {}", index, node.index));
  }

  Value logic(const Node& node) {
    const Value result = out_.addLocal();
    const Label done = out_.newLabel();
    for (const Node& operand : node.operands) {
      const Value value = evaluate(operand);
      const Label next = out_.newLabel();
      out_.line("store i64 {}, i64* {}", value, result);
      out_.branch(out_.isSet(value), node.op == Op::Or ? done : next,
                  node.op == Op::Or ? next : done);
      out_.begin(next);
    }
    out_.jump(done, done);
    return out_.value("load i64, i64* {}", result);
  }

  Value math(const Node& node) {
    std::vector<Value> arguments(3, "0.0");
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      arguments[i] = out_.real(evaluate(node.operands[i]));
    }
    return out_.bits(
        out_.value("call double inttoptr (i64 {} to double (double, double, double)*)(double {}, "
                   "double {}, double {})",
                   reinterpret_cast<std::uintptr_t>(mathFunctions()[node.index].apply),
                   arguments[0], arguments[1], arguments[2]));
  }

  void burn(std::int64_t fuel, bool mayFail = true) {
    const Value left = plus(out_.value("load i64, i64* %fuel"), -fuel);
    out_.line("store i64 {}, i64* %fuel", left);
    if (mayFail) {
      out_.failIf(out_.value("icmp slt i64 {}, 0", left));
    }
  }

  Value call(const Node& node) {
    const Routine& callee = program_.routines[node.index];
    const Value stack = plus("%stack", callee.stackCost);
    out_.failIf(out_.value("icmp ugt i64 {}, {}", stack, stackBudget));
    burn(callee.fuelCost);
    const Value base = frameOf(node);
    const Value move = std::to_string(node.value.integer);
    const Value frames = table(offsetof(Machine, frames), "i32");
    const Value frame = node.linked ? at("i32", frames, entry(base, move)) : at("i32", base, move);
    const Value outcome = out_.value(
        "call {{i64, i64}} @r{}(i8* %machine, i32* {}, i64* {}, i64* %fuel, i64 {})", node.index,
        frame, callee.argumentSlots > 0 ? locals_.at(node.extent) : "null", stack);
    out_.failIf(out_.isSet(out_.value("extractvalue {{i64, i64}} {}, 1", outcome)));
    return out_.value("extractvalue {{i64, i64}} {}, 0", outcome);
  }

  Value distribution(const Node& node) {
    const Value parameters = table(offsetof(Machine, parameters), "i64");
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const Value value = evaluate(node.operands[i]);
      out_.line("store i64 {}, i64* {}, !tbaa !5", value, at("i64", parameters, std::to_string(i)));
    }
    out_.line("store i32 {}, i32* {}, !tbaa !5", node.operands.size(),
              field(offsetof(Machine, parameterCount), "i32"));
    return std::to_string(node.index);
  }

  // A failure must leave the marking as it found it, for the interpreter to run the routine again.
  Value old(const Node& node) {
    const auto swap = [&] {
      out_.line("call void inttoptr (i64 {} to void (i8*)*)(i8* %machine)",
                reinterpret_cast<std::uintptr_t>(&swapWithOldMarking));
    };
    const Label restore = out_.newLabel();
    const Label done = out_.newLabel();
    swap();
    const Label outer = std::exchange(out_.onFailure, restore);
    Value value = evaluate(node.operands[0]);
    out_.onFailure = outer;
    out_.jump(done, restore);
    swap();
    out_.jump(outer, done);
    swap();
    return value;
  }

  Value sum(const Node& node) {
    const Value sums = table(offsetof(Machine, sums), "i8");
    const std::size_t start = node.index * sizeof(SumValue);
    const Value failures =
        byteAt(sums, std::to_string(start + offsetof(SumValue, failedTerms)), "i32");
    out_.failIf(out_.value("icmp ne i32 {}, 0", out_.value("load i32, i32* {}", failures)));
    return out_.value("load i64, i64* {}", byteAt(sums, std::to_string(start), "i64"));
  }

  Value branch(const Node& node) {
    const Value result = out_.addLocal();
    const Label chosen = out_.newLabel();
    const Label otherwise = out_.newLabel();
    const Label done = out_.newLabel();
    out_.branch(out_.isSet(evaluate(node.operands[0])), chosen, otherwise);
    out_.begin(chosen);
    out_.line("store i64 {}, i64* {}", evaluate(node.operands[1]), result);
    out_.jump(done, otherwise);
    out_.line("store i64 {}, i64* {}", node.operands.size() > 2 ? evaluate(node.operands[2]) : "0",
              result);
    out_.jump(done, done);
    return out_.value("load i64, i64* {}", result);
  }

  void loop(const Node& node) {
    const Label test = out_.newLabel();
    const Label turn = out_.newLabel();
    const Label outerBreak = std::exchange(onBreak_, out_.newLabel());
    const Label outerContinue = std::exchange(onContinue_, out_.newLabel());
    out_.jump(node.index == 0 ? test : turn, test);
    out_.branch(out_.isSet(evaluate(node.operands[0])), turn, onBreak_);
    out_.begin(turn);
    burn(node.value.integer, node.site != 0);
    evaluate(node.operands[1]);
    out_.jump(onContinue_, onContinue_);
    evaluate(node.operands[2]);
    out_.jump(test, onBreak_);
    onBreak_ = outerBreak;
    onContinue_ = outerContinue;
  }

  void select(const Node& node) {
    const Value chosen = evaluate(node.operands[0]);
    const Label outerBreak = std::exchange(onBreak_, out_.newLabel());
    std::vector<Label> sections;
    std::string cases;
    for (std::size_t i = 1; i < node.operands.size(); ++i) {
      cases += fmt::format(" i64 {}, label %{}", i - 1, sections.emplace_back(out_.newLabel()));
    }
    sections.push_back(onBreak_);
    out_.line("switch i64 {}, label %{} [{} ]", chosen, onBreak_, cases);
    out_.begin(sections[0]);
    for (std::size_t i = 1; i < node.operands.size(); ++i) {
      evaluate(node.operands[i]);
      out_.jump(sections[i], sections[i]);
    }
    onBreak_ = outerBreak;
  }

  const Program& program_;
  const Routine& routine_;
  IrWriter out_;
  std::map<std::uint32_t, Value> locals_;
  Label onBreak_;
  Label onContinue_;
};

}  // namespace

std::string writeModule(const Program& program, std::span<const RoutineId> entries) {
  std::string text(preamble);
  for (const RoutineId id : closureOf(program, entries)) {
    text += fmt::format(
        "define internal {{i64, i64}} @r{}(i8* %machine, i32* %frame, i64* %arguments, i64* %fuel, "
        "i64 %stack) nounwind {{\n{}}}\n",
        id, RoutineWriter(program, program.routines[id]).body());
  }
  for (const RoutineId id : entries) {
    text += fmt::format(
        "define {{i64, i64}} @entry{0}(i8* %machine, i32* %frame) nounwind {{\n"
        "  %fuel = alloca i64\n"
        "  store i64 {1}, i64* %fuel\n"
        "  %outcome = call {{i64, i64}} @r{0}(i8* %machine, i32* %frame, i64* null, i64* %fuel, "
        "i64 {2})\n"
        "  ret {{i64, i64}} %outcome\n}}\n",
        id, fuelBudget, program.routines[id].stackCost);
  }
  return text;
}

}  // namespace sojourn
