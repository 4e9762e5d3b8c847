// Every interface header is valid C, and DISPLAY keeps its place among C's own output.
#include "runtime/console.h"
#include "runtime/fault.h"
#include "runtime/files.h"
#include "runtime/functions.h"
#include "runtime/library.h"
#include "runtime/minicob.h"
#include "runtime/process.h"
#include "runtime/programs.h"
#include "runtime/sort.h"
#include "runtime/text.h"

#include <stdio.h>

static int greet(void) {
  mc_display_text(MC_STDOUT, "two ", 4);
  mc_display_end(MC_STDOUT, 0);
  return 0;
}

int main(int argc, char **argv) {
  minicob_init(argc, argv);
  mc_register_program("SAY-TWO", (void *)greet, NULL);
  printf("one ");
  ((int (*)(void))minicob_resolve("SAY-TWO"))();
  printf("three\n");
  return minicob_tidy();
}
