# Sets `variable` to the C++ files below the given folders.
function(sojourn_sources variable)
  set(patterns "")
  foreach(folder IN LISTS ARGN)
    list(APPEND patterns "${folder}/*.cpp" "${folder}/*.h")
  endforeach()
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Parsing these takes over half the time of a typical file. Sources still include what they use,
# which the lint checks, as it runs without them.
set(SOJOURN_STANDARD_HEADERS <algorithm> <filesystem> <functional> <map> <memory> <optional> <set>
    <span> <stop_token> <string> <variant> <vector>)
set(SOJOURN_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QFormLayout>
    <QGraphicsScene> <QGraphicsView> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu>
    <QPainter> <QPainterPath> <QPushButton> <QTableView> <QTimer> <QToolButton> <QWidget>)
