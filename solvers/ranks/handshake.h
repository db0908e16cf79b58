#pragma once

#include <string>
#include <vector>

namespace sojourn {

class Archive;

/// What a rank says of itself when it starts. Every version must be able to read it.
struct Handshake {
  std::string program;  ///< Its version and build. Only the same one promises the same digits.
  std::vector<std::string> arguments;
  std::string host;
  std::vector<unsigned> cores;  ///< Those that it may run on.

  void transfer(Archive& archive);
};

Handshake handshakeOfThisProcess(const std::string& version, std::vector<std::string> arguments);

/// Throws std::runtime_error, naming a rank that is not the same program with the same arguments.
void requireAlike(const std::vector<Handshake>& ranks);

/// How many threads each rank gets, so that each core of a host has one. Every rank gets at
/// least 1.
std::vector<unsigned> dealCores(const std::vector<Handshake>& ranks);

}  // namespace sojourn
