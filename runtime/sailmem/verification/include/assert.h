/* Stands in for the system's <assert.h>. */
#define SAILC_DECLARATIONS_ONLY
#include "sailc.h"
#undef SAILC_DECLARATIONS_ONLY
