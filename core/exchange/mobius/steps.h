#pragma once

#include "core/exchange/mobius/conversion.h"
#include "core/exchange/mobius/types.h"
#include "core/formalisms/san/net.h"

// The steps of an import, each in a file of its own.
namespace sojourn::mobius {

/// Warns of the fields of a model, reward model or study that are not known, and of known ones
/// whose value is not read. Throws ModelError where a field's name says that it changes the model.
void reportUnknownFields(const Stored& root, Conversion& conversion);

/// A .san, which will be the model `name`. `types` are the project's. Throws ModelError.
san::Net readNet(const Component& file, const std::string& name, UserTypes types,
                 TypeDeclarations& declarations, Conversion& conversion);

/// Adds a .cmp as the model `name`, and a model for each Join and Rep inside it. With `qualified`
/// those have `name` after their own. Throws ModelError.
void readComposition(const Component& file, const std::string& name, bool qualified,
                     Conversion& conversion);

/// Every ordinary place is a `short` in Möbius, so one that is shared with a `short` becomes one.
/// Also warns where a SAN's initial code, which runs before sharing there, meets a shared place.
void reconcileSharedPlaces(Conversion& conversion);

enum class RewardKind { Instant, Interval, Average, SteadyState };

/// What a solver must know of a performance variable.
struct Variable {
  SolvedReward reward;
  RewardKind kind = RewardKind::Instant;
  double confidence = 0.95;
  double halfWidth = 0.1;
  bool relative = true;
};

/// The variables of each reward model, by its name.
using RewardModels = std::map<std::string, std::vector<Variable>>;

/// Adds a reward for each variable of the .pvm files. The models must have been read.
RewardModels readRewards(const std::vector<Component>& files, Conversion& conversion);

struct Study {
  std::string name;
  std::string rewardModel;
  std::vector<NamedCode> types;               ///< Of its globals.
  std::vector<NamedCode> values;              ///< In its first experiment.
  std::optional<StudyDefinition> definition;  ///< None where there is nothing to set.
};

/// A .rsd or a .ssd. Throws ModelError.
Study readStudy(const Component& file, Conversion& conversion);

/// Adds the globals that the models declare, and with `ofStudiesToo` those that only a study has.
/// Möbius keeps values in studies alone, so each takes that of the first experiment that sets it.
void addGlobals(const std::vector<const Component*>& models, const std::vector<Study>& studies,
                bool ofStudiesToo, Conversion& conversion);

/// Adds a saved solver for each of Möbius's, and one for each reward model that has none.
void readSolvers(const std::vector<Component>& solvers, const std::vector<Component>& generators,
                 const std::vector<Study>& studies, const RewardModels& rewardModels,
                 Conversion& conversion);

}  // namespace sojourn::mobius
