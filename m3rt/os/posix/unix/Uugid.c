/* The calls of Uugid.i3, with the widths that it declares. */
#define _GNU_SOURCE
#include <stdint.h>
#include <unistd.h>

intptr_t m3_unix_getuid(void) { return getuid(); }
intptr_t m3_unix_geteuid(void) { return geteuid(); }
intptr_t m3_unix_getegid(void) { return getegid(); }
int m3_unix_setreuid(intptr_t real, intptr_t effective) { return setreuid(real, effective); }
int m3_unix_havegroup(intptr_t group) { return (gid_t)group == getegid() || group_member(group); }
