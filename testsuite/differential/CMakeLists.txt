function(differential_test name module)
  add_test(NAME differential.${name}
           COMMAND Python3::Interpreter -B -m ${module} --compiler ${PROJECT_BINARY_DIR}/bin/minicob
                   ${ARGN}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/testsuite)
endfunction()

differential_test(random differential --require-every-kind)
differential_test(round_trip differential.round_trip)
differential_test(planted differential.planted)
