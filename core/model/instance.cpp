#include "core/model/instance.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/model/sizes.h"

namespace sojourn {
namespace {

constexpr std::uint32_t unset = UINT32_MAX;

class Instantiator {
 public:
  Instantiator(Instance& instance, Replicas replicas)
      : instance_(instance), model_(*instance.model), replicas_(replicas) {}

  void run() {
    const auto top = static_cast<std::uint32_t>(model_.components.size() - 1);
    add({.component = top, .frame = newFrame(top)});
  }

 private:
  std::uint32_t newFrame(std::uint32_t component) {
    const auto frame = static_cast<std::uint32_t>(instance_.frames.size());
    instance_.frames.resize(frame + model_.components[component].frameSize, unset);
    return frame;
  }

  std::uint32_t slotCount() const { return static_cast<std::uint32_t>(instance_.initial.size()); }

  std::uint32_t newSlot(Slot value, Scalar type, bool fixed = false) {
    instance_.initial.push_back(value);
    instance_.slotTypes.push_back(type);
    instance_.fixed.push_back(fixed);
    return slotCount() - 1;
  }

  void allocate(const Variable& variable, std::uint32_t frame) {
    std::uint32_t* entries = &instance_.frames[frame + variable.entry];
    const bool scattered = variable.storage == Variable::Storage::Scattered;
    if (!scattered && entries[0] != unset) {
      return;
    }
    scalars_.clear();
    appendScalars(*variable.type, scalars_);
    for (std::size_t i = 0; i < scalars_.size(); ++i) {
      if (scattered && entries[i] != unset) {
        continue;
      }
      const std::uint32_t slot = newSlot(variable.initial[i], scalars_[i]);
      if (scattered || i == 0) {
        entries[i] = slot;
      }
    }
  }

  void add(ComponentInstance added) {
    const auto self = static_cast<std::uint32_t>(instance_.components.size());
    const Component& component = model_.components[added.component];
    added.firstSlot = slotCount();
    instance_.components.push_back(added);
    for (const Variable& variable : component.variables) {
      allocate(variable, added.frame);
    }
    for (const Action& action : component.actions) {
      instance_.actions.push_back({&action, {added.frame, self}});
    }
    instance_.components[self].endOfOwnSlots = slotCount();
    for (std::uint32_t child = 0; child < component.children.size(); ++child) {
      const Child& inner = component.children[child];
      if (replicas_ == Replicas::StandIn && inner.isInterchangeable()) {
        addChild(self, child, 0, newSlot({}, Scalar::UnsignedInt));
        continue;
      }
      for (std::uint32_t replica = 0; replica < inner.count; ++replica) {
        addChild(self, child, replica, {});
      }
    }
    instance_.components[self].endSlot = slotCount();
    instance_.components[self].end = static_cast<std::uint32_t>(instance_.components.size());
  }

  void addChild(std::uint32_t parent, std::uint32_t index, std::uint32_t replica,
                std::optional<std::uint32_t> bagSlot) {
    const Child& child = instance_.componentOf(parent).children[index];
    const std::uint32_t parentFrame = instance_.components[parent].frame;
    const std::uint32_t frame =
        child.frameOffset ? parentFrame + *child.frameOffset : newFrame(child.component);
    for (const Share& share : child.shares) {
      instance_.frames[frame + share.to] =
          share.from == Share::parentFrame
              ? parentFrame
              : instance_.frames[parentFrame + share.from] + share.offset;
    }
    if (child.indexEntry) {
      instance_.frames[frame + *child.indexEntry] = newSlot({replica}, Scalar::Int, true);
    }
    add({child.component, frame, parent, index, replica, bagSlot});
  }

  Instance& instance_;
  const Model& model_;
  Replicas replicas_;
  std::vector<Scalar> scalars_;
};

std::string inside(const std::string& outer, const std::string& name) {
  return outer.empty() ? name : outer + "." + name;
}

std::optional<std::uint32_t> offsetIn(const Instance& instance, const Variable& variable, Host host,
                                      std::uint32_t slot) {
  const std::uint32_t* entries = &instance.frames[host.frame + variable.entry];
  std::uint32_t offset = variable.type->size;
  if (variable.storage == Variable::Storage::Whole) {
    offset = slot - entries[0];
  } else if (variable.storage == Variable::Storage::Scattered) {
    offset = static_cast<std::uint32_t>(std::find(entries, entries + offset, slot) - entries);
  }
  return offset < variable.type->size ? std::optional(offset) : std::nullopt;
}

}  // namespace

std::uint32_t Instance::slotOf(const Variable& variable, Host host, std::uint32_t offset) const {
  const std::uint32_t entry = host.frame + variable.entry;
  return variable.storage == Variable::Storage::Scattered ? frames[entry + offset]
                                                          : frames[entry] + offset;
}

Instance instantiate(std::shared_ptr<const Model> model, Replicas replicas) {
  std::vector<double> sizes;
  for (const Component& component : model->components) {
    sizes.push_back(instanceSize(*model, component, sizes));
  }
  Instance instance{std::move(model)};
  Instantiator(instance, replicas).run();
  return instance;
}

std::string instanceName(const Instance& instance, std::uint32_t index) {
  if (index == 0) {
    return {};
  }
  const ComponentInstance& self = instance.components[index];
  const Child& child = instance.componentOf(self.parent).children[self.child];
  const std::string outer = instanceName(instance, self.parent);
  if (child.frameOffset) {
    return inside(outer, child.name);
  }
  return fmt::format("{}[{}]", outer.empty() ? instance.model->top().name : outer,
                     self.bagSlot ? "*" : std::to_string(self.replica));
}

std::string actionName(const Instance& instance, std::size_t action) {
  const ActionInstance& named = instance.actions[action];
  return inside(instanceName(instance, named.host.instance), named.action->name);
}

std::string slotName(const Instance& instance, std::uint32_t slot) {
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    for (const Variable& variable : instance.componentOf(i).variables) {
      if (const auto offset = offsetIn(instance, variable, instance.hostOf(i), slot)) {
        return inside(instanceName(instance, i), variable.name) +
               leafAt(*variable.type, *offset).path;
      }
    }
  }
  return {};
}

}  // namespace sojourn
