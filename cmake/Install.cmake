# What `cmake --install` and the Debian package put in place.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(desktop "${PROJECT_SOURCE_DIR}/resources/desktop")
set(data "${CMAKE_INSTALL_DATADIR}")

install(TARGETS sojourn)
if(TARGET sojourn-mpi)
  install(TARGETS sojourn-mpi DESTINATION lib/sojourn)
endif()
install(DIRECTORY resources/examples resources/starters DESTINATION "${data}/sojourn"
  PATTERN "*.runs" EXCLUDE)
install(DIRECTORY docs DESTINATION "${data}/doc/sojourn")
install(FILES README.md LICENSE "${desktop}/copyright" DESTINATION "${data}/doc/sojourn")
install(FILES "${desktop}/completion.sh" DESTINATION "${data}/bash-completion/completions"
  RENAME sojourn)

set(man_page "${PROJECT_BINARY_DIR}/sojourn.1")
install(CODE "execute_process(COMMAND \"${CMAKE_COMMAND}\" \"-DPROGRAM=$<TARGET_FILE:sojourn>\"
  -DVERSION=${PROJECT_VERSION} \"-DTEMPLATE=${desktop}/sojourn.1.in\" \"-DOUTPUT=${man_page}\"
  -P \"${CMAKE_CURRENT_LIST_DIR}/ManPage.cmake\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES "${man_page}.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

if(SOJOURN_STUDIO)
  install(TARGETS sojourn-studio)
  install(FILES "${man_page}.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1"
    RENAME sojourn-studio.1.gz)
  install(FILES "${desktop}/sojourn-studio.desktop" DESTINATION "${data}/applications")
  install(FILES "${desktop}/sojourn.xml" DESTINATION "${data}/mime/packages")
  install(FILES resources/icons/sojourn.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
endif()

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Sojourn")
get_directory_property(Bliss_LINK_LIBRARIES DIRECTORY core DEFINITION Bliss_LINK_LIBRARIES)
install(TARGETS sojourn_core sojourn_solvers)
install(FILES solvers/api/sojourn.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/sojourn")
configure_package_config_file(cmake/SojournConfig.cmake.in SojournConfig.cmake
  INSTALL_DESTINATION "${package}" PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(SojournConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/SojournConfig.cmake"
  "${PROJECT_BINARY_DIR}/SojournConfigVersion.cmake" DESTINATION "${package}")
