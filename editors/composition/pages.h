#pragma once

namespace sojourn::editors {

class Form;

// Inspector pages, for the paths of composition/structure.h.
void buildCompositionPage(Form& form);
/// Also holds the settings of the model in the slot, if that is composed.
void buildSlotPage(Form& form);
void buildSharedPage(Form& form);
void buildSynchronizedPage(Form& form);

}  // namespace sojourn::editors
