add_subdirectory(cli)
if(SOJOURN_STUDIO)
  add_subdirectory(gui)
endif()
