/* The socket calls whose lengths Usocket.i3 passes as INTEGERs. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <netinet/in.h>
#include <stdint.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#define EXPORT(name) const int m3_##name = name

EXPORT(AF_UNSPEC); EXPORT(AF_INET); EXPORT(AF_INET6); EXPORT(AF_UNIX); EXPORT(AF_LOCAL);
EXPORT(SOCK_STREAM); EXPORT(SOCK_DGRAM); EXPORT(SOCK_RAW); EXPORT(SOCK_RDM); EXPORT(SOCK_SEQPACKET);
EXPORT(IPPROTO_UDP); EXPORT(IPPROTO_IGMP); EXPORT(SOL_SOCKET); EXPORT(SO_BROADCAST);
EXPORT(SO_DONTROUTE); EXPORT(SO_ERROR); EXPORT(SO_KEEPALIVE); EXPORT(SO_LINGER);
EXPORT(SO_OOBINLINE); EXPORT(SO_RCVBUF); EXPORT(SO_RCVLOWAT); EXPORT(SO_REUSEADDR);
EXPORT(SO_REUSEPORT); EXPORT(SO_SNDBUF); EXPORT(SO_SNDLOWAT); EXPORT(SO_TYPE); EXPORT(MSG_CTRUNC);
EXPORT(MSG_DONTROUTE); EXPORT(MSG_OOB); EXPORT(MSG_PEEK); EXPORT(SOMAXCONN);
EXPORT(SO_NO_CHECK); EXPORT(SO_PASSCRED); EXPORT(SO_PEERCRED); EXPORT(SO_PRIORITY);

/* Callers pass a timeval of two INTEGERs, which on a 32-bit target is the old one. */
#ifdef SO_RCVTIMEO_OLD
const int m3_SO_RCVTIMEO = SO_RCVTIMEO_OLD, m3_SO_SNDTIMEO = SO_SNDTIMEO_OLD;
#else
EXPORT(SO_RCVTIMEO); EXPORT(SO_SNDTIMEO);
#endif

int m3_unix_bind(int fd, const struct sockaddr *name, intptr_t length) { return bind(fd, name, length); }

int m3_unix_connect(int fd, const struct sockaddr *name, intptr_t length) { return connect(fd, name, length); }

intptr_t m3_unix_sendto(int fd, const void *data, size_t size, int flags, const struct sockaddr *to, intptr_t length) {
  return sendto(fd, data, size, flags, to, length);
}

int m3_unix_setsockopt(int fd, int level, int option, const void *value, intptr_t length) {
  return setsockopt(fd, level, option, value, length);
}

/* The lengths that calls update are INTEGERs too, and may be absent. */
static socklen_t room_of(const intptr_t *length) { return length ? *length : 0; }

static intptr_t finish(intptr_t result, const socklen_t *room, intptr_t *length) {
  if (length) *length = *room;
  return result;
}

int m3_unix_accept(int fd, struct sockaddr *name, intptr_t *length) {
  socklen_t room = room_of(length);
  return finish(accept(fd, name, &room), &room, length);
}

int m3_unix_getsockname(int fd, struct sockaddr *name, intptr_t *length) {
  socklen_t room = room_of(length);
  return finish(getsockname(fd, name, &room), &room, length);
}

int m3_unix_getpeername(int fd, struct sockaddr *name, intptr_t *length) {
  socklen_t room = room_of(length);
  return finish(getpeername(fd, name, &room), &room, length);
}

intptr_t m3_unix_recvfrom(int fd, void *data, size_t size, int flags, struct sockaddr *from, intptr_t *length) {
  socklen_t room = room_of(length);
  return finish(recvfrom(fd, data, size, flags, from, &room), &room, length);
}

int m3_unix_getsockopt(int fd, int level, int option, void *value, intptr_t *length) {
  socklen_t room = room_of(length);
  return finish(getsockopt(fd, level, option, value, &room), &room, length);
}

static int at_path(int (*call)(int, const struct sockaddr *, intptr_t), int fd, const char *path) {
  struct sockaddr_un name = {.sun_family = AF_UNIX};
  if (strlen(path) >= sizeof name.sun_path) {
    errno = ENAMETOOLONG;
    return -1;
  }
  strcpy(name.sun_path, path);
  return call(fd, (struct sockaddr *)&name, sizeof name);
}

int m3_unix_bind_path(int fd, const char *path) { return at_path(m3_unix_bind, fd, path); }

int m3_unix_connect_path(int fd, const char *path) { return at_path(m3_unix_connect, fd, path); }

int m3_unix_accept_path(int fd) { return accept(fd, NULL, NULL); }
