# Generates the parser. There is no lexer grammar: frontend/syntax makes the tokens.
find_program(ANTLR4_EXECUTABLE antlr4 REQUIRED)
find_path(ANTLR4_INCLUDE_DIR antlr4-runtime.h PATH_SUFFIXES antlr4-runtime REQUIRED)
find_library(ANTLR4_LIBRARY NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)

# ANTLR numbers the tokens as tokens.def lists them, from 1.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS tokens.def)
file(STRINGS tokens.def rows REGEX "^(TOKEN|RESERVED|LATER)\\(")
set(number 0)
foreach(row IN LISTS rows)
  math(EXPR number "${number} + 1")
  string(REGEX REPLACE "^[A-Z]+\\(([A-Z0-9_]+).*" "\\1=${number}\n" line "${row}")
  string(APPEND vocabulary "${line}")
endforeach()
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(CONFIGURE OUTPUT ${generated}/Tokens.tokens CONTENT "${vocabulary}")

file(GLOB grammars CONFIGURE_DEPENDS *.g4)
add_custom_command(
  OUTPUT ${generated}/CobolParser.cpp ${generated}/CobolParser.h
  COMMAND ${ANTLR4_EXECUTABLE} -Dlanguage=Cpp -Werror -no-listener -package minicob::grammar
          -lib ${generated} -o ${generated} CobolParser.g4
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${grammars} ${generated}/Tokens.tokens
  COMMENT "Generating the parser")

add_library(minicob_grammar STATIC ${generated}/CobolParser.cpp)
target_compile_options(minicob_grammar PRIVATE -w -O1)
target_include_directories(minicob_grammar SYSTEM PUBLIC ${generated} ${ANTLR4_INCLUDE_DIR})
target_link_libraries(minicob_grammar PUBLIC ${ANTLR4_LIBRARY})
