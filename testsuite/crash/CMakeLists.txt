# A quick round. `tools/dev crash --stops 2000` is the long one.
add_test(NAME crash
  COMMAND Python3::Interpreter -B -m crash --compiler $<TARGET_FILE:minicob> --stops 300
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/testsuite)
