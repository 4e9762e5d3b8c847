# libFuzzer targets. They need instrumented libraries, so `run` builds them in a tree of their own.
function(minicob_fuzzer name library)
  add_executable(fuzz_${name} ${name}.cpp ${ARGN})
  target_link_libraries(fuzz_${name} PRIVATE ${library})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endfunction()

# The generated parser is not our code, and takes minutes to instrument.
target_compile_options(minicob_grammar PRIVATE -fno-sanitize=all -O0)

minicob_fuzzer(picture minicob_diagnostics
               ${PROJECT_SOURCE_DIR}/frontend/sema/declarations/picture.cpp)
minicob_fuzzer(source minicob_source)
minicob_fuzzer(compile "minicob_frontend;minicob_llvm")
