emflint_layer(api validator/api emflint_report)
target_include_directories(emflint_api PUBLIC include)

emflint_shared_library(emflint_library emflint emflint_api
  LAYERS emflint_report emflint_fix emflint_lint emflint_rules emflint_container emflint_playback
         emflint_raster emflint_format emflint_base
  SYSTEM ZLIB::ZLIB ${emflint_raster_libraries})
