/* errno is a macro, so only C can reach it. */
#include <errno.h>

int m3_get_errno(void) { return errno; }

void m3_set_errno(int value) { errno = value; }
