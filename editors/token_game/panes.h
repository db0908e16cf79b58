#pragma once

class QWidget;

// The debugger's panes, each in a file of its name or in list_panes.cpp.
namespace sojourn::editors {

class GameSeat;

/// Stepping, playing, and running until a condition, a time or an activity.
QWidget* runBar(GameSeat& seat);
/// Why each activity can fire or cannot, and who shares and changes a variable.
QWidget* whyPane(GameSeat& seat);
/// Variables and completions along the events, in which a drag goes back and forth.
QWidget* timeline(GameSeat& seat);

QWidget* watchPane(GameSeat& seat);
QWidget* breakpointPane(GameSeat& seat);
QWidget* historyPane(GameSeat& seat);

}  // namespace sojourn::editors
