#include <fenv.h>

int downward = FE_DOWNWARD, upward = FE_UPWARD;

void *address_of(void *x) { return x; }
