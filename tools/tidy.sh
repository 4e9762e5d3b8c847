#!/usr/bin/env bash
# Runs clang-tidy on one file, unless it has passed since it was last compiled. The build compiles a
# file again when it or any of its headers changes, so build first.
#
# usage, from the project's root: tools/tidy.sh BUILD-FOLDER SOURCE
set -euo pipefail
build=$1
source=$2
passed=$build/tidy/$source.passed

# CMake puts an object below the folder of the CMakeLists.txt that lists its source.
folder=$(dirname "$source")
until [[ -f $folder/CMakeLists.txt ]]; do folder=$(dirname "$folder"); done
objects=("$build/$folder"/CMakeFiles/*.dir/"${source#"$folder"/}.o")

current=true
for input in "${objects[@]}" "$source" .clang-tidy; do
  [[ -f $input && $passed -nt $input ]] || current=false
done
if ! $current; then
  mkdir -p "$(dirname "$passed")"
  touch "$passed.started"
  clang-tidy-19 -p "$build" --quiet --extra-arg=-fno-caret-diagnostics "$source"
  mv "$passed.started" "$passed"
fi
