#include "core/exchange/mobius/reward_code.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/cpp_text.h"
#include "core/formalisms/san/net.h"
#include "core/lowering/component_builder.h"

namespace sojourn::mobius {
namespace {

using Node = NodeTree::Node;

// Möbius evaluates a rate once for each instance of the submodels that are listed for it.
std::vector<const Node*> rateNodesOf(const Stored& variable, const NodeTree& tree) {
  std::set<std::string> names;
  readdressed(variable.at("RewardFunction").text(), [&](const std::string& node, const auto&) {
    names.insert(node);
    return std::optional<std::string>();
  });
  for (const std::string& listed : variable.at("AffectingModelList").texts()) {
    names.insert(listed);
  }
  std::vector<const Node*> nodes;
  for (const std::string& name : names) {
    if (const Node* node = tree.find(name)) {
      nodes.push_back(node);
    }
  }
  return nodes;
}

std::string nodeOf(const std::string& action) { return action.substr(0, action.find("->")); }

class RewardCode {
 public:
  RewardCode(const NodeTree& tree, RewardDefinition& reward, Conversion& conversion)
      : tree_(tree), reward_(reward), conversion_(conversion), item_{"rewards", reward.name} {}

  void readRate(const Stored& variable) {
    const Code written = variable.at("RewardFunction").text();
    if (isBlank(written)) {
      return;
    }
    const std::vector<const Node*> nodes = rateNodesOf(variable, tree_);
    std::vector<const Node*> repeated = nodes;
    std::erase_if(repeated, [](const Node* node) { return !node->repeated; });
    const Node* host = &tree_.top();
    if (!repeated.empty()) {
      host = repeated[0];
    } else if (nodes.size() == 1 && tree_.ownsModel(*nodes[0])) {
      host = nodes[0];
    }
    Code code = inNode(written, *host, item_ / "rate");
    if (repeated.size() > 1) {
      // The line keeps the reward from being solved as if it were whole.
      code = "#error Say how to add over the replicas of each submodel, with sum()\n" + code;
      conversion_.error(fmt::format("a rate over both '{}' and '{}', which are replicated, is not "
                                    "supported; write it with sum(model, expression)",
                                    repeated[0]->name, repeated[1]->name),
                        item_);
    } else if (host->repeated && !freeNamesIn(written).contains(host->name)) {
      conversion_.warn(fmt::format("its code does not use the replicated '{}', but is added over "
                                   "all replicas, since that submodel is listed for it",
                                   host->name),
                       item_);
    }
    if (host == &tree_.top()) {
      reward_.rate = code;
    } else {
      reward_.rateByModel = {{host->model, code}};
    }
  }

  void readImpulses(const Stored& variable) {
    const std::vector<std::string> actions = variable.at("AffectingActionsList").texts();
    const std::vector<Code> functions = variable.at("ImpulseFunctionsList").texts();
    if (functions.size() < actions.size()) {
      variable.fail("there are fewer impulse functions than actions");
    }
    std::vector<std::size_t> stale;
    bool readsMarking = false;
    bool followsEmpty = false;
    for (std::size_t i = 0; i < actions.size(); ++i) {
      if (isBlank(functions[i])) {
        continue;
      }
      followsEmpty |= i > 0 && functions[i - 1].empty();
      readsMarking |= functions[i].find("->") != std::string::npos;
      const Node* node = tree_.find(nodeOf(actions[i]));
      if (const std::optional<std::string> key = keyOf(actions[i], node)) {
        addImpulse(*key, node, functions[i]);
      } else {
        stale.push_back(i);
      }
    }
    std::vector<std::string> gone;
    for (const std::size_t i : stale) {
      if (!addAtNamesake(actions[i], functions[i])) {
        gone.push_back(fmt::format("{} ({})", actions[i], functions[i]));
      }
    }
    if (!gone.empty()) {
      conversion_.warn(fmt::format("the model no longer has these actions, so their impulses were "
                                   "left out: {}",
                                   fmt::join(gone, ", ")),
                       item_);
    }
    if (followsEmpty) {
      conversion_.warn(
          "Möbius's result may differ: after an empty impulse, it pairs the functions "
          "with the wrong actions",
          item_);
    }
    if (readsMarking) {
      conversion_.warn(
          "its impulses read places, and see the marking before the completion; "
          "Möbius's may see the one after",
          item_);
    }
  }

 private:
  bool addImpulse(const std::string& key, const Node* node, const Code& function) {
    const bool isNew = findNamed(reward_.impulses, key) == nullptr;
    if (isNew) {
      reward_.impulses.push_back(
          {key, inNode(function, node != nullptr ? *node : tree_.top(), item_ / "impulses" / key)});
    }
    return isNew;
  }

  // Where a submodel has lost the action, Möbius takes that of another submodel which has the name.
  // Its results count those completions, so they are counted here, where the user can see them.
  bool addAtNamesake(const std::string& action, const Code& function) {
    std::vector<std::pair<std::string, const Node*>> namesakes;
    for (const Node& node : tree_.nodes()) {
      const std::optional<std::string> key =
          netOf(node) != nullptr ? keyOf(action, &node) : std::nullopt;
      if (key) {
        namesakes.emplace_back(*key, &node);
      }
    }
    if (tree_.find(nodeOf(action)) == nullptr || namesakes.size() != 1 ||
        !addImpulse(namesakes[0].first, namesakes[0].second, function)) {
      return false;
    }
    const std::string why = fmt::format(
        "{} no longer exists, and Möbius counts the action of that name in '{}' in its place",
        action, namesakes[0].second->name);
    Code& code = reward_.impulses.back().code;
    code = fmt::format("// Probably unintended: {}\n{}", why, code);
    conversion_.warn(why + "; so does this reward, until you delete this impulse",
                     item_ / "impulses" / namesakes[0].first);
    return true;
  }

  const san::Net* netOf(const Node& node) const {
    const ModelDefinition* model = findNamed(conversion_.project.models, node.model);
    return model == nullptr ? nullptr : model->body.getIf<san::Net>();
  }

  bool isWhole() const {
    return findNamed(conversion_.project.models, tree_.top().model) != nullptr;
  }

  // "worker->fail_case2" is "worker.fail.2". What cannot be checked is kept.
  std::optional<std::string> keyOf(const std::string& action, const Node* node) const {
    constexpr std::string_view infix = "_case";
    const std::string name = action.substr(std::min(nodeOf(action).size() + 2, action.size()));
    if (node == nullptr) {
      return isWhole() ? std::nullopt : std::optional(nodeOf(action) + "." + name);
    }
    const std::string prefix = node == &tree_.top() ? "" : node->model + ".";
    const san::Net* net = netOf(*node);
    if (net == nullptr) {
      return prefix + name;
    }
    // Without its suffix, the name is that of an activity from before it had cases.
    if (const san::Activity* activity = findNamed(net->activities, legalName(name))) {
      return activity->cases.size() == 1 ? std::optional(prefix + activity->name) : std::nullopt;
    }
    const std::size_t mark = std::min(name.rfind(infix), name.size());
    const san::Activity* activity = findNamed(net->activities, legalName(name.substr(0, mark)));
    const double number =
        numberIn(name.substr(std::min(mark + infix.size(), name.size()))).value_or(0);
    if (activity == nullptr || activity->cases.size() == 1 || number < 1 ||
        number > static_cast<double>(activity->cases.size())) {
      return {};
    }
    return fmt::format("{}{}.{}", prefix, activity->name, number);
  }

  // The places of other replicated nodes keep their spelling, which checking then reports.
  Code inNode(const Code& written, const Node& host, const KeyPath& item) {
    Code code = readdressed(
        conversion_.translated(written, item),
        [&](const std::string& name, const std::string& place) -> std::optional<std::string> {
          const Node* node = tree_.find(name);
          if (node == nullptr || (node != &host && node->repeated)) {
            return {};
          }
          return (node == &host ? "" : node->path) + conversion_.placeName(place);
        });
    const CodeTokens tokens(code);
    if (loneValueOf(code) && !tokens.is(1, "return") && tokens.is(tokens.end() - 1, ";")) {
      conversion_.warn("this code has no 'return', so it is 0, as in Möbius", item);
      code += "\nreturn 0;";
    }
    return code;
  }

  const NodeTree& tree_;
  RewardDefinition& reward_;
  Conversion& conversion_;
  KeyPath item_;
};

}  // namespace

std::vector<std::string> hostNodesOf(const Stored& variable, const NodeTree& tree) {
  std::vector<std::string> names =
      transformed(variable.at("AffectingActionsList").texts(),
                  [&](const std::string& action) { return nodeOf(action); });
  for (const Node* node : rateNodesOf(variable, tree)) {
    if (node->repeated && !isBlank(variable.at("RewardFunction").text())) {
      names.push_back(node->name);
    }
  }
  return names;
}

void readRewardCode(const Stored& variable, const NodeTree& tree, RewardDefinition& reward,
                    Conversion& conversion) {
  RewardCode code(tree, reward, conversion);
  code.readRate(variable);
  code.readImpulses(variable);
}

}  // namespace sojourn::mobius
