#pragma once

namespace sojourn::editors {

class Form;

/// What one reward earns, when it is observed, and which statistics are wanted.
void buildRewardPage(Form& form);

}  // namespace sojourn::editors
