minicob_library(minicob_explain minicob_llvm)

# The files of web/ go into the compiler as string literals.
function(embed variable)
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/web/ OUTPUT_VARIABLE paths)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${paths})
  foreach(path ${paths})
    file(READ ${path} contents)
    string(APPEND text "${contents}")
  endforeach()
  file(CONFIGURE OUTPUT ${variable}.inc CONTENT "R\"embedded(@text@)embedded\"" @ONLY)
endfunction()

embed(markup page.html)
embed(style page.css)
embed(script dom.js pane.js arithmetic.js storage.js graph.js main.js)
target_include_directories(minicob_explain PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
