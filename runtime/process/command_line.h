// The process's arguments, as mc_start recorded them.
#ifndef MINICOB_RUNTIME_PROCESS_COMMAND_LINE_H
#define MINICOB_RUNTIME_PROCESS_COMMAND_LINE_H

namespace minicob::runtime {

extern int argumentCount; ///< Counts the program's name, as C does.
extern char **arguments;

} // namespace minicob::runtime

#endif
