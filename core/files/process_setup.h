#pragma once

namespace sojourn {

/// For the start of a program. A closed pipe or a limit on file size then fails one write instead
/// of ending the process, and no file that is opened later can take a closed standard stream's
/// place and receive its text.
void prepareForFailingWrites();

}  // namespace sojourn
