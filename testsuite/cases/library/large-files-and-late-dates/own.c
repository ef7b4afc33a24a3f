#include <sys/types.h>

long widths(void) { return sizeof(off_t) + sizeof(time_t); }
