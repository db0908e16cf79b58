#pragma once

// Preselection groups are not drawn. They are edited on the pages of their net and their members.
namespace sojourn::editors {

class Form;

/// For the form of a net: all its groups.
void addGroupsOfNet(Form& form);

/// For the form of an activity: which group it is in, and how that group chooses.
void addGroupOfActivity(Form& form);

}  // namespace sojourn::editors
