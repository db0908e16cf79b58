// What libFuzzer calls. The variable SOJOURN_FUZZ_TARGET names the target.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "tests/fuzz/mutation.h"
#include "tests/fuzz/targets.h"

// NOLINTBEGIN(readability-identifier-naming): the names are libFuzzer's.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const char* name = std::getenv("SOJOURN_FUZZ_TARGET");
  const sojourn::fuzz::Target* target = sojourn::fuzz::targetNamed(name == nullptr ? "" : name);
  if (target == nullptr) {
    std::fputs("SOJOURN_FUZZ_TARGET names no target\n", stderr);
    std::_Exit(2);
  }
  target->run({reinterpret_cast<const char*>(data), size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  const auto mutateBytes = [](std::string bytes) {
    constexpr std::size_t growth = 64;
    const std::size_t used = bytes.size();
    bytes.resize(used + growth);
    bytes.resize(
        LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(bytes.data()), used, bytes.size()));
    return bytes;
  };
  const std::string text = sojourn::fuzz::mutated({data, data + size}, seed, mutateBytes);
  return text.copy(reinterpret_cast<char*>(data), most);
}
// NOLINTEND(readability-identifier-naming)
