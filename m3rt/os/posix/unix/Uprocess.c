/* The call of Uprocess.i3, with the width that it declares. */
#include <stdint.h>
#include <unistd.h>

intptr_t m3_unix_getpid(void) { return getpid(); }
