#pragma once

#include <string>
#include <vector>

#include "core/project/project.h"

namespace sojourn::editors {

using sojourn::operator/;  // That of key paths, which the one below would hide.

/// A formula as a number times factors over factors, so that equal factors cancel: the reciprocal
/// of `1.0 / mu` is `mu`. Its arithmetic is real, whatever the types of the factors.
class Product {
 public:
  Product(double number = 1) : number_(number) {}

  /// What cannot be taken apart without changing its value, as `n / 2` for an integer, stays one
  /// factor. `project` says which names are real.
  static Product of(const Code& code, const Project& project);
  /// One factor. It must bind as tightly as a name does.
  static Product factor(const Code& code);

  bool isNumber() const { return above_.empty() && below_.empty(); }
  double number() const { return number_; }
  Code code() const;

  friend Product operator*(Product a, const Product& b);
  friend Product operator/(const Product& a, Product b);
  friend Product operator+(const Product& a, const Product& b);
  friend Product operator-(const Product& a, const Product& b) { return a + b * -1; }

 private:
  double number_;
  std::vector<Code> above_;
  std::vector<Code> below_;
};

}  // namespace sojourn::editors
