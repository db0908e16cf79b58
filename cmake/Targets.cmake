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
# With a second argument, a folder that has fewer sources than that joins its parent.
function(sojourn_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes an included source for a header, whose types must not hold private ones.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(GET source PARENT_PATH folder)
    file(GLOB siblings "${folder}/*.cpp")
    list(LENGTH siblings count)
    if(ARGC GREATER 1 AND count LESS "${ARGV1}" AND NOT folder STREQUAL CMAKE_CURRENT_SOURCE_DIR)
      cmake_path(GET folder PARENT_PATH folder)
    endif()
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# With -DCMAKE_UNITY_BUILD=OFF each file of tests is compiled alone, for work on one of them.
function(sojourn_compile_tests target)
  if(NOT DEFINED CMAKE_UNITY_BUILD OR CMAKE_UNITY_BUILD)
    sojourn_compile_by_folder(${target} 4)
  endif()
endfunction()

# Parsing these takes much of a unit's time. A unit must still include what it uses, which the lint
# checks, as it runs without them.
set(SOJOURN_STANDARD_HEADERS <algorithm> <cmath> <filesystem> <functional> <map> <memory> <optional>
    <set> <span> <stop_token> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
set(SOJOURN_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QFormLayout>
    <QGraphicsScene> <QGraphicsView> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu>
    <QPainter> <QPainterPath> <QPushButton> <QTableView> <QTimer> <QToolButton> <QWidget>)
