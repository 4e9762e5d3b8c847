# The library that every compiled program links. It needs only libc and libm, and LMDB when a
# program has an indexed file. One section for each function lets the linker drop what is unused.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(minicob_runtime STATIC ${sources})
set_target_properties(minicob_runtime PROPERTIES
  OUTPUT_NAME minicob
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${MINICOB_LIBRARY_DIR}
  POSITION_INDEPENDENT_CODE ON)
target_compile_options(minicob_runtime PRIVATE
  -fno-exceptions -fno-rtti -fno-strict-aliasing -fno-math-errno
  -ffunction-sections -fdata-sections)

# An estimate is stored a double at a time, and loading two of them at once would stall.
set_source_files_properties(estimate/arithmetic.cpp estimate/formulas.cpp PROPERTIES
  COMPILE_OPTIONS -fno-tree-slp-vectorize)

# LMDB's archive goes beside ours, so that compiling a program needs no development package.
find_library(MINICOB_LMDB_ARCHIVE liblmdb.a REQUIRED)
configure_file(${MINICOB_LMDB_ARCHIVE} ${PROJECT_BINARY_DIR}/${MINICOB_LIBRARY_DIR}/liblmdb.a COPYONLY)
target_link_libraries(minicob_runtime INTERFACE ${MINICOB_LMDB_ARCHIVE} m)
