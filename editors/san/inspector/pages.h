#pragma once

// The inspector's pages for a SAN and its items.
namespace sojourn::editors {

class Form;

void buildNetPage(Form& form);
void buildPlacePage(Form& form);
void buildGatePage(Form& form);
void buildActivityPage(Form& form);
void buildArcPage(Form& form);

}  // namespace sojourn::editors
