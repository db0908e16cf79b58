// The part of TokenGame that keeps breakpoints and watches.
#include <algorithm>
#include <utility>

#include "core/language/lexer.h"
#include "core/renaming/code_names.h"
#include "editors/token_game/token_game.h"

namespace sojourn::editors {
namespace {

// The project has the new name already, so a word is rewritten if it then means the renamed item.
void rewriteName(const Project& project, const std::string& model, const Rename& rename,
                 std::string& code) {
  const auto isRenamed = [&](const NameUse& use) {
    if (rename.to.size() == 4) {
      return use.kind != NameUse::Kind::Global && use.model == rename.to[1];
    }
    return use.kind == NameUse::Kind::Model
               ? rename.to[0] == "models"
               : use.kind == NameUse::Kind::Global && rename.to[0] == "globals";
  };
  const std::string written = code;
  const std::vector<Token> tokens = tokenize(written);
  // NOLINTNEXTLINE(modernize-loop-convert): clang-tidy 14 cannot parse the view it proposes
  for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
    if (token->text != rename.from.back()) {
      continue;
    }
    std::string tried = code;
    tried.replace(token->range.begin, token->text.size(), rename.to.back());
    for (const NameUse& use : nameUses(project, model, tried)) {
      code = use.range.begin == token->range.begin && isRenamed(use) ? tried : code;
    }
  }
}

}  // namespace

void TokenGame::followRenaming(const std::vector<Rename>& renames) {
  const auto renamed = [&](const std::string& model) {
    return followRenames({"models", model}, renames)[1];
  };
  const auto followIn = [&](std::string& model, std::string& code) {
    model = renamed(model);
    for (const Rename& rename : renames) {
      rewriteName(document_.project(), model, rename, code);
    }
  };
  for (debugger::Breakpoint& point : breakpoints_) {
    for (const Rename& rename : renames) {
      if (rename.from.size() == 4 && rename.from[1] == point.model &&
          rename.from[3] == point.activity) {
        point.activity = rename.to[3];
        break;
      }
    }
    followIn(point.model, point.condition);
  }
  for (debugger::Expression& watch : watches_) {
    followIn(watch.model, watch.code);
  }
  model_ = renamed(model_);
  for (auto& [model, instances] : std::exchange(instances_, {})) {
    instances_[renamed(model)] = std::move(instances);
  }
  emit breakpointsChanged();
}

void TokenGame::setBreakpoints(std::vector<debugger::Breakpoint> breakpoints) {
  breakpoints_ = std::move(breakpoints);
  if (session_ && (playing() || runTimer_.isActive())) {
    session_->aim(goal_, breakpoints_);
  }
  emit breakpointsChanged();
}

bool TokenGame::breaksAt(const std::string& model, const std::string& activity) const {
  return std::ranges::any_of(breakpoints_, [&](const debugger::Breakpoint& point) {
    return point.model == model && point.activity == activity;
  });
}

void TokenGame::toggleBreakpoint(const std::string& model, const std::string& activity) {
  std::vector<debugger::Breakpoint> points = breakpoints_;
  if (std::erase_if(points, [&](const debugger::Breakpoint& point) {
        return point.model == model && point.activity == activity;
      }) == 0) {
    points.push_back({model, activity});
  }
  setBreakpoints(std::move(points));
}

void TokenGame::setWatches(std::vector<debugger::Expression> watches) {
  watches_ = std::move(watches);
  emit changed();
}

}  // namespace sojourn::editors
