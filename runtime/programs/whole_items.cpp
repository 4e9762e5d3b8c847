// What COBOL programs tell each other about arguments and results, beyond what C can say.
#include "runtime/programs.h"

mc_passed_arguments mc_passed;
mc_returned_item mc_returned;
