#pragma once

#include <memory>
#include <string>

namespace sojourn {

/// Machine code that LLVM ORC made in this process. LLVM itself is loaded when the first is made.
class JitModule {
 public:
  /// Compiles the text of an LLVM module. Throws std::runtime_error if LLVM is missing or refuses.
  explicit JitModule(const std::string& text);
  JitModule(const JitModule&) = delete;
  JitModule& operator=(const JitModule&) = delete;
  ~JitModule();

  void* find(const std::string& function) const;

 private:
  struct Jit;
  std::unique_ptr<Jit> jit_;
};

}  // namespace sojourn
