#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/common/unread.h"
#include "core/exchange/mobius/steps.h"

namespace sojourn::mobius {
namespace {

using FieldNames = std::set<std::string_view>;

bool isKnownField(std::string_view id) {
  static const FieldNames ofNets = {"Activation",
                                    "CaseDistributions",
                                    "CommonInitialValue",
                                    "CustomInitialization",
                                    "FieldCount",
                                    "FieldCountStr",
                                    "FinishVertex",
                                    "Function",
                                    "InitialState",
                                    "LocalGlobalNamesList",
                                    "LocalGlobalTypesList",
                                    "ModelName",
                                    "Name",
                                    "NumberOfCases",
                                    "Parameters",
                                    "Predicate",
                                    "Reactivation",
                                    "StartVertex",
                                    "baseType",
                                    "name",
                                    "type"};
  static const FieldNames ofCompositions = {
      "FullAccessPathStrings", "Model Name",       "NewSharedObjName", "RepCount",
      "RepSharingInfoElement", "TopologyFileName", "actionFlag"};
  static const FieldNames ofRewards = {"AffectingActionsList",
                                       "AffectingModelList",
                                       "ConfidenceInterval",
                                       "ConfidenceIntervalIsRelative",
                                       "ConfidenceLevel",
                                       "EstimateDistribution",
                                       "EstimateInterval",
                                       "EstimateVariance",
                                       "ImpulseFunctionsList",
                                       "IncludeLowerBoundOnIntervalEstimate",
                                       "IncludePath",
                                       "IncludeUpperBoundOnIntervalEstimate",
                                       "LowerBoundOnDistributionEstimate",
                                       "LowerBoundOnIntervalEstimate",
                                       "RewardFunction",
                                       "StartTimes",
                                       "StepSizeOnDistributionEstimate",
                                       "StopTimes",
                                       "Type",
                                       "UpperBoundOnDistributionEstimate",
                                       "UpperBoundOnIntervalEstimate"};
  static const FieldNames ofStudies = {"ActiveExpVector",
                                       "GVNameVector",
                                       "GVTypeStringVector",
                                       "GVValueVector",
                                       "PVModelName",
                                       "e",
                                       "g"};
  static const FieldNames ofDrawings = {
      "Arrows",       "CenterPoint", "ContainsLabel", "DisplayToolTips", "HasPanel",
      "IsLabelShown", "LineType",    "MirrorImage",   "PointList",       "ShowGridEnabled",
      "ShowGridStep", "Size",        "Size of Panel", "SnapGridEnabled", "SnapGridStep",
      "Text Message", "ZoomFactor"};
  // Lengths of lists, the editors' state, and what other fields say again.
  static const FieldNames redundant = {
      "ClassVersion",       "ConstantMarking", "FunctionIndex",
      "NumOfGVs",           "NumTimePoints",   "NumVars",
      "SharingInfoSize",    "SkipAcceptPopup", "TimeSeriesFirst",
      "TimeSeriesInterval", "TimeSeriesLast",  "TimeSeriesStep",
      "TimeSeriesType",     "TopModelName",    "Valid",
      "VectorLength",       "fieldCount",      "fieldListModelSize",
      "initialMarking",     "typeGroup",       "typeListModelSize"};
  // How Möbius builds and runs its solvers. Means and tails are always given here.
  static const FieldNames ofItsSolvers = {"BatchSize",
                                          "BatchSizeVar",
                                          "CodeFileList",
                                          "EstimateMean",
                                          "EstimateOutOfRangeProbabilities",
                                          "FullPath",
                                          "HeaderFileList",
                                          "InitialTransient",
                                          "InitialTransientVar",
                                          "OutputDirectory",
                                          "PVArchiveName",
                                          "PVModelFileName",
                                          "PVNodeFileName",
                                          "TheInterfaceName"};
  const auto all = {&ofNets,     &ofCompositions, &ofRewards,   &ofStudies,
                    &ofDrawings, &redundant,      &ofItsSolvers};
  return numberIn(id) || std::ranges::any_of(all, [&](auto* names) { return names->contains(id); });
}

// Whether the field, or each element of its list, has that text.
bool holdsOnly(const Stored& field, std::string_view text) {
  const std::vector<std::string> texts = field.texts();
  return (field.text().empty() || field.text() == text) &&
         std::ranges::count(texts, text) == std::ssize(texts);
}

void reportFieldsIn(const Stored& holder, FieldNames& named, Conversion& conversion) {
  // Only these values have a known meaning.
  static const std::map<std::string_view, std::string_view> usual = {
      {"ImpulseIsOverAllAvailableModels", "true"},
      {"MetaParameters", ""},
      {"ReadOnly", "false"},
      {"RewardIsOverAllAvailableModels", "true"}};
  for (const Stored& field : holder.children()) {
    const std::string_view id = field.id();
    const auto expected = usual.find(id);
    if (field.isClass()) {
      reportFieldsIn(field, named, conversion);
    } else if (expected != usual.end()) {
      if (!holdsOnly(field, expected->second) && named.insert(id).second) {
        conversion.warn(fmt::format(
            "{}: '{}' has a value whose meaning is not known; it was read as if it were {}",
            field.place(), id, expected->second.empty() ? "empty" : expected->second));
      }
    } else if (!isKnownField(id)) {
      if (bearingOf(id) != Bearing::Unknown && !holdsOnly(field, "false") &&
          holder.id().ends_with("PanelObject")) {
        field.fail(fmt::format(
            "the field '{}' is not understood, and may change what the model does", id));
      }
      if (named.insert(id).second) {
        conversion.warn(
            fmt::format("{}: the field '{}' is not known, and was left out", field.place(), id));
      }
    }
  }
}

}  // namespace

void reportUnknownFields(const Stored& root, Conversion& conversion) {
  FieldNames named;
  reportFieldsIn(root, named, conversion);
}

}  // namespace sojourn::mobius
