/* Uin.i3 hands its record straight to the system, so the layouts must agree. */
#include <netinet/in.h>
#include <stddef.h>

_Static_assert(offsetof(struct sockaddr_in, sin_family) == 0 && offsetof(struct sockaddr_in, sin_port) == 2 &&
                   offsetof(struct sockaddr_in, sin_addr) == 4 && sizeof(struct sockaddr_in) == 16,
               "struct sockaddr_in differs from Uin.struct_sockaddr_in");

const int m3_IPPROTO_TCP = IPPROTO_TCP;
