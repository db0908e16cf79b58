# Sets `variable` to the C++ files below the given folders.
function(sojourn_sources variable)
  set(patterns "")
  foreach(folder IN LISTS ARGN)
    list(APPEND patterns "${folder}/*.cpp" "${folder}/*.h")
  endforeach()
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Compiles the sources of each folder together, which takes a third of the time. Private names must
# therefore differ within a folder. A source with flags of its own stays apart.
function(sojourn_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes an included source for a header, whose types must not hold private ones.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    cmake_path(NORMAL_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# Parsing these takes over half the time of a typical file. Sources still include what they use,
# which the lint checks, as it runs without them.
set(SOJOURN_STANDARD_HEADERS <algorithm> <cmath> <filesystem> <functional> <map> <memory> <optional>
    <set> <span> <stop_token> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
set(SOJOURN_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QFormLayout>
    <QGraphicsScene> <QGraphicsView> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu>
    <QPainter> <QPainterPath> <QPushButton> <QTableView> <QTimer> <QToolButton> <QWidget>)
