#include "core/exchange/pnml/import_pnml.h"

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/import_steps.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/pnml/structure.h"
#include "core/files/file_name.h"
#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"

namespace sojourn::pnml {
namespace {

using Components = std::vector<pugi::xml_node>;

void addNets(pugi::xml_node holder, std::vector<Components>& nets, petri::Findings& findings) {
  for (const pugi::xml_node node : holder.children()) {
    if (isCalled(node, "module")) {
      findings.marks().mark(node);
      addNets(node, nets, findings);
    } else if (isCalled(node, "query")) {
      findings.warn({node}, "the query was left out");
      findings.marks().markWhole(node);
    } else if (isCalled(node, "shared-place") || isCalled(node, "shared-transition")) {
      findings.marks().markWhole(node);  // Read with the nodes that it joins.
    } else if (!isCalled(node, "net")) {
      continue;
    } else if (truthOf(node.attribute("active").value()) == false) {
      findings.warn({node}, fmt::format("the component '{}' is switched off, and was left out",
                                        nameOf(node)));
      findings.marks().markWhole(node);
    } else if (!nets.empty() && isTimedArcNet(node)) {
      nets.back().push_back(node);
    } else {
      nets.push_back({node});
    }
  }
}

// What our own export keeps beside the net: globals, declarations and rewards.
Project ownPart(pugi::xml_node net, petri::Findings& findings) {
  const pugi::xml_node text = toolData(net, "Sojourn").child("project");
  try {
    Project project = text.empty() ? Project{} : parseProject(trimmedText(text)).project;
    project.models.clear();
    return project;
  } catch (const ModelError& error) {
    findings.warn({text}, fmt::format("the globals and rewards were left out: {}", error.what()));
    return {};
  }
}

}  // namespace

bool isPnmlFile(const std::filesystem::path& file) {
  return hasExtension(file, ".pnml") || hasExtension(file, ".tapn") ||
         rootElementOf(file) == "pnml";
}

Imported importFile(const std::filesystem::path& file) {
  const XmlFile xml(file);
  const pugi::xml_node root = xml.root();
  if (!isCalled(root, "pnml")) {
    xml.fail(root, fmt::format("a PNML file starts with <pnml>, not <{}>", root.name()));
  }
  petri::Findings findings(xml);
  std::vector<Components> nets;
  addNets(root, nets, findings);
  if (nets.empty()) {
    xml.fail(root, "the file holds no <net>");
  }
  petri::limitNets(xml, nets.size());
  Project project = ownPart(nets[0][0], findings);
  if (project.title.empty()) {
    project.title = nameAsText(file.stem().string());
  }
  UniqueNames taken = petri::namesForCode();
  taken.reserveNamesOf(project.globals);
  UniqueNames models;
  bool timed = false;
  for (const Components& net : nets) {
    const std::string name = firstLabel(net[0], {"name"});
    timed = readNet(net, models.add(name, "net"), project, taken, findings);
  }
  const Code refusal = findings.reportUnread(
      root, [&](const Unread& unread) { return judgeLeftover(unread, !timed); });
  if (!refusal.empty()) {
    for (ModelDefinition& model : project.models) {
      model.body.get<san::Net>().initialize = refusal;
    }
  }
  if (timed && nets.size() == 1 && project.rewards.empty() && findings.refusals() == 0) {
    UniqueNames names;
    project.rewards = petri::standardRewards(project.models[0], "", names);
    if (!project.rewards.empty()) {
      findings.add({Severity::Note, petri::standardRewardsNote});
    }
  }
  return findings.finish(std::move(project));
}

}  // namespace sojourn::pnml
