#pragma once

#include <concepts>
#include <memory>
#include <typeinfo>
#include <utility>

namespace sojourn {

struct Formalism;

/// The value type of a kind of model. It is copied and compared, and names its formalism.
template <typename Value>
concept BodyValue = std::same_as<decltype(&Value::formalism), const Formalism& (*)()>;

/// A model of any kind, as the user wrote it. Only a kind's own folders ask which kind it is; all
/// others go through its formalism().
class Body {
 public:
  /// Of no kind. It has no items, and can be neither lowered nor saved.
  Body() = default;

  template <BodyValue Value>
  Body(Value value) : held_(std::make_unique<Holder<Value>>(std::move(value))) {}

  Body(const Body& other) : held_(other.held_ ? other.held_->copy() : nullptr) {}
  Body(Body&&) noexcept = default;
  Body& operator=(const Body& other) { return *this = Body(other); }
  Body& operator=(Body&&) noexcept = default;

  bool operator==(const Body& other) const;

  const Formalism& formalism() const;

  /// Whether nothing has been written in it yet.
  bool isBlank() const { return !held_ || held_->isBlank(); }

  template <BodyValue Value>
  bool holds() const {
    return &formalism() == &Value::formalism();
  }

  /// Null for a model of another kind.
  template <BodyValue Value>
  const Value* getIf() const {
    return holds<Value>() ? &held<Value>() : nullptr;
  }

  template <BodyValue Value>
  Value* getIf() {
    return holds<Value>() ? &held<Value>() : nullptr;
  }

  /// Throws std::bad_cast for a model of another kind.
  template <BodyValue Value>
  const Value& get() const {
    return held<Value>();
  }

  template <BodyValue Value>
  Value& get() {
    return held<Value>();
  }

 private:
  struct Held {
    virtual ~Held() = default;
    virtual const Formalism& formalism() const = 0;
    virtual std::unique_ptr<Held> copy() const = 0;
    virtual bool equals(const Held& ofSameKind) const = 0;
    virtual bool isBlank() const = 0;
  };

  template <typename Value>
  struct Holder final : Held {
    explicit Holder(Value given) : value(std::move(given)) {}

    const Formalism& formalism() const override { return Value::formalism(); }
    std::unique_ptr<Held> copy() const override { return std::make_unique<Holder>(*this); }
    bool equals(const Held& ofSameKind) const override {
      return value == static_cast<const Holder&>(ofSameKind).value;
    }
    bool isBlank() const override { return value == Value(); }

    Value value;
  };

  template <typename Value>
  Value& held() const {
    if (!holds<Value>()) {
      throw std::bad_cast();
    }
    return static_cast<Holder<Value>&>(*held_).value;
  }

  std::unique_ptr<Held> held_;
};

}  // namespace sojourn
