// The calling program's SPECIAL-NAMES, as mc_set_number_symbols gave them, in Latin-1.
#ifndef MINICOB_RUNTIME_FUNCTIONS_SYMBOLS_H
#define MINICOB_RUNTIME_FUNCTIONS_SYMBOLS_H

namespace minicob::runtime {

struct NumberSymbols {
  char point = '.';
  char separator = ',';
  char currency = '$';
};

extern NumberSymbols numberSymbols;

} // namespace minicob::runtime

#endif
