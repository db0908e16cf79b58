#include "core/engine/native/jit_module.h"

#include <cstdlib>
#include <stdexcept>

#include <dlfcn.h>
#include <llvm-c/Core.h>
#include <llvm-c/IRReader.h>
#include <llvm-c/LLJIT.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <llvm/Config/llvm-config.h>
#include <sys/mman.h>

// A function of LLVM's C interface, looked up at run time with the type that its header gives it.
#define LLVM_CALL(function) reinterpret_cast<decltype(&(function))>(symbolOf(#function))
#define LLVM_NAME_OF(macro) LLVM_SPELLING(macro)
#define LLVM_SPELLING(name) #name

namespace sojourn {
namespace {

constexpr std::size_t megabytesToLoad = 192;
constexpr std::size_t megabytesToCompile = 128;

void* findIn(void* library, const char* name) {
  void* symbol = dlsym(library, name);
  if (symbol == nullptr) {
    throw std::runtime_error(std::string("this LLVM has no ") + name);
  }
  return symbol;
}

// LLVM ends the process if an allocation fails, so it is not called where little room is left.
void requireRoom(std::size_t megabytes) {
  const std::size_t bytes = megabytes << 20;
  void* room = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) {
    throw std::runtime_error("there is not enough memory for LLVM");
  }
  munmap(room, bytes);
}

void* loadLlvm() {
  requireRoom(megabytesToLoad + megabytesToCompile);
  const char* chosen = std::getenv("SOJOURN_LLVM");
  void* library = dlopen(chosen != nullptr ? chosen : SOJOURN_LLVM_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
  if (library == nullptr) {
    throw std::runtime_error(std::string("cannot load LLVM: ") + dlerror());
  }
  for (const char* initializer :
       {LLVM_NAME_OF(LLVM_NATIVE_TARGETINFO), LLVM_NAME_OF(LLVM_NATIVE_TARGET),
        LLVM_NAME_OF(LLVM_NATIVE_TARGETMC), LLVM_NAME_OF(LLVM_NATIVE_ASMPRINTER)}) {
    reinterpret_cast<void (*)()>(findIn(library, initializer))();
  }
  return library;
}

void* symbolOf(const char* name) {
  static void* const library = loadLlvm();
  return findIn(library, name);
}

void check(LLVMErrorRef error) {
  if (error != nullptr) {
    char* text = LLVM_CALL(LLVMGetErrorMessage)(error);
    const std::string message = text;
    LLVM_CALL(LLVMDisposeErrorMessage)(text);
    throw std::runtime_error("LLVM: " + message);
  }
}

LLVMModuleRef parse(const std::string& text, LLVMContextRef context) {
  LLVMMemoryBufferRef buffer =
      LLVM_CALL(LLVMCreateMemoryBufferWithMemoryRangeCopy)(text.data(), text.size(), "model");
  LLVMModuleRef parsed = nullptr;
  char* problem = nullptr;
  if (LLVM_CALL(LLVMParseIRInContext)(context, buffer, &parsed, &problem) != 0) {
    const std::string message = problem;
    LLVM_CALL(LLVMDisposeMessage)(problem);
    throw std::runtime_error("LLVM: " + message);
  }
  return parsed;
}

}  // namespace

struct JitModule::Jit {
  Jit() {
    requireRoom(megabytesToCompile);
    check(LLVM_CALL(LLVMOrcCreateLLJIT)(&orc, nullptr));
  }
  Jit(const Jit&) = delete;
  Jit& operator=(const Jit&) = delete;
  ~Jit() { LLVM_CALL(LLVMConsumeError)(LLVM_CALL(LLVMOrcDisposeLLJIT)(orc)); }

  LLVMOrcLLJITRef orc = nullptr;
};

JitModule::JitModule(const std::string& text) : jit_(std::make_unique<Jit>()) {
  LLVMOrcJITDylibRef library = LLVM_CALL(LLVMOrcLLJITGetMainJITDylib)(jit_->orc);
  // The optimiser turns some loops into calls of memset and memcpy.
  LLVMOrcDefinitionGeneratorRef ofThisProcess = nullptr;
  check(LLVM_CALL(LLVMOrcCreateDynamicLibrarySearchGeneratorForProcess)(
      &ofThisProcess, LLVM_CALL(LLVMOrcLLJITGetGlobalPrefix)(jit_->orc), nullptr, nullptr));
  LLVM_CALL(LLVMOrcJITDylibAddGenerator)(library, ofThisProcess);

#if LLVM_VERSION_MAJOR >= 21
  LLVMContextRef plain = LLVM_CALL(LLVMContextCreate)();
  auto* shared = LLVM_CALL(LLVMOrcCreateNewThreadSafeContextFromLLVMContext)(plain);
#else
  auto* shared = LLVM_CALL(LLVMOrcCreateNewThreadSafeContext)();
  LLVMContextRef plain = LLVM_CALL(LLVMOrcThreadSafeContextGetContext)(shared);
#endif
  const std::unique_ptr<LLVMOrcOpaqueThreadSafeContext, void (*)(LLVMOrcThreadSafeContextRef)>
      context(shared, LLVM_CALL(LLVMOrcDisposeThreadSafeContext));
  LLVMModuleRef parsed = parse(text, plain);
  LLVM_CALL(LLVMSetDataLayout)(parsed, LLVM_CALL(LLVMOrcLLJITGetDataLayoutStr)(jit_->orc));
  LLVM_CALL(LLVMSetTarget)(parsed, LLVM_CALL(LLVMOrcLLJITGetTripleString)(jit_->orc));
  const std::unique_ptr<LLVMOpaquePassBuilderOptions, void (*)(LLVMPassBuilderOptionsRef)> options(
      LLVM_CALL(LLVMCreatePassBuilderOptions)(), LLVM_CALL(LLVMDisposePassBuilderOptions));
  check(LLVM_CALL(LLVMRunPasses)(parsed, "default<O1>", nullptr, options.get()));
  check(LLVM_CALL(LLVMOrcLLJITAddLLVMIRModule)(
      jit_->orc, library, LLVM_CALL(LLVMOrcCreateNewThreadSafeModule)(parsed, context.get())));
}

JitModule::~JitModule() = default;

void* JitModule::find(const std::string& function) const {
  LLVMOrcExecutorAddress address = 0;
  check(LLVM_CALL(LLVMOrcLLJITLookup)(jit_->orc, &address, function.c_str()));
  return reinterpret_cast<void*>(address);
}

}  // namespace sojourn
