file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(minicob ${sources})
target_compile_definitions(minicob PRIVATE MINICOB_VERSION="${PROJECT_VERSION}")
target_link_libraries(minicob PRIVATE minicob_sema)
