#pragma once

// The inspector's pages for a SAN and its items.
namespace sojourn::editors {

class Form;

void buildNetPage(Form& form);
void buildPlacePage(Form& form);
void buildGatePage(Form& form);
void buildActivityPage(Form& form);
void buildArcPage(Form& form);

// Preselection groups are not drawn. They are edited on the pages of their net and their members.

/// For the form of a net: all its groups.
void addGroupsOfNet(Form& form);

/// For the form of an activity: which group it is in, and how that group chooses.
void addGroupOfActivity(Form& form);

}  // namespace sojourn::editors
