// For C programs that call COBOL. Link with libminicob.a and -lm.
//
// A COBOL program is the C function `int NAME(void *, ...)`, with one pointer for each USING item
// and RETURN-CODE as its result. A hyphen in the name is written `__`.
#ifndef MINICOB_RUNTIME_MINICOB_H
#define MINICOB_RUNTIME_MINICOB_H

#ifdef __cplusplus
extern "C" {
#endif

/// Gives COBOL programs the command line. Optional.
void minicob_init(int argc, char **argv);
/// Finds a program by its COBOL name, loading NAME.so if need be. Returns null if there is none.
void *minicob_resolve(const char *name);
/// Returns a program to its initial state, as CANCEL does.
void minicob_cancel(const char *name);
/// Closes the open files and flushes DISPLAY, as exit does. Returns 0, or 1 if data was lost.
int minicob_tidy(void);

#ifdef __cplusplus
}
#endif

#endif
