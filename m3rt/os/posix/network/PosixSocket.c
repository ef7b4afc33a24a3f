/* System calls on sockets and host names; PosixSocket.i3 has their contracts. */
#define _GNU_SOURCE
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

enum { REUSE_ADDRESS, NO_DELAY, KEEP_ALIVE, LINGER };
enum { REFUSED, TIMEOUT, PORT_BUSY, CONN_LOST, UNREACHABLE, NO_RESOURCES, UNEXPECTED };
enum { NAME_SIZE = 1025, LINGER_SECONDS = 30 };

struct endpoint {
  intptr_t port, length;
  unsigned char address[16];
};

union address {
  struct sockaddr any;
  struct sockaddr_in v4;
  struct sockaddr_in6 v6;
};

static intptr_t outcome(intptr_t result) { return result < 0 ? -errno : result; }

static socklen_t encode(const struct endpoint *end, union address *out) {
  if (end->length == sizeof out->v4.sin_addr) {
    out->v4 = (struct sockaddr_in){.sin_family = AF_INET, .sin_port = htons(end->port)};
    memcpy(&out->v4.sin_addr, end->address, end->length);
    return sizeof out->v4;
  }
  out->v6 = (struct sockaddr_in6){.sin6_family = AF_INET6, .sin6_port = htons(end->port)};
  memcpy(&out->v6.sin6_addr, end->address, sizeof out->v6.sin6_addr);
  return sizeof out->v6;
}

static void decode(const struct sockaddr *any, struct endpoint *out) {
  if (any->sa_family == AF_INET) {
    const struct sockaddr_in *v4 = (const void *)any;
    *out = (struct endpoint){.port = ntohs(v4->sin_port), .length = sizeof v4->sin_addr};
    memcpy(out->address, &v4->sin_addr, sizeof v4->sin_addr);
  } else {
    const struct sockaddr_in6 *v6 = (const void *)any;
    *out = (struct endpoint){.port = ntohs(v6->sin6_port), .length = sizeof v6->sin6_addr};
    memcpy(out->address, &v6->sin6_addr, sizeof v6->sin6_addr);
  }
}

intptr_t m3_socket_classify(intptr_t error) {
  switch (error) {
  case ECONNREFUSED: return REFUSED;
  case ETIMEDOUT: return TIMEOUT;
  case EADDRINUSE: return PORT_BUSY;
  case EPIPE: case ECONNRESET: case ENETRESET: case ECONNABORTED: case ENOTCONN: return CONN_LOST;
  case ENETUNREACH: case EHOSTUNREACH: case ENETDOWN: case EHOSTDOWN: return UNREACHABLE;
  case EMFILE: case ENFILE: case ENOBUFS: case ENOMEM: return NO_RESOURCES;
  default: return UNEXPECTED;
  }
}

intptr_t m3_socket_open(intptr_t datagrams) {
  return outcome(socket(AF_INET, (datagrams ? SOCK_DGRAM : SOCK_STREAM) | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
}

intptr_t m3_socket_bind(intptr_t fd, const struct endpoint *local) {
  union address address;
  return outcome(bind(fd, &address.any, encode(local, &address)));
}

intptr_t m3_socket_listen(intptr_t fd, intptr_t queue) {
  return outcome(listen(fd, queue < SOMAXCONN ? queue : SOMAXCONN));
}

intptr_t m3_socket_accept(intptr_t fd, struct endpoint *peer) {
  union address address;
  socklen_t size = sizeof address;
  int accepted = accept4(fd, &address.any, &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
  if (accepted >= 0) decode(&address.any, peer);
  /* A client that gave up while it was queued is no fault of the listener's. */
  return accepted < 0 && (errno == ECONNABORTED || errno == EINTR) ? -EAGAIN : outcome(accepted);
}

intptr_t m3_socket_connect(intptr_t fd, const struct endpoint *peer) {
  union address address;
  int result = connect(fd, &address.any, encode(peer, &address));
  return result == 0 || errno == EINPROGRESS || errno == EINTR ? 0 : -errno;
}

intptr_t m3_socket_pending_error(intptr_t fd) {
  int error;
  socklen_t size = sizeof error;
  return getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &size) < 0 ? -errno : -error;
}

intptr_t m3_socket_receive(intptr_t fd, void *bytes, intptr_t count, intptr_t peek) {
  return outcome(TEMP_FAILURE_RETRY(recv(fd, bytes, count, peek ? MSG_PEEK : 0)));
}

intptr_t m3_socket_receive_from(intptr_t fd, void *bytes, intptr_t count, intptr_t peek,
                                struct endpoint *sender) {
  union address address;
  socklen_t size = sizeof address;
  ssize_t got = TEMP_FAILURE_RETRY(recvfrom(fd, bytes, count, peek ? MSG_PEEK : 0, &address.any, &size));
  if (got >= 0 && size > 0) decode(&address.any, sender);
  return outcome(got);
}

intptr_t m3_socket_available(intptr_t fd) {
  int count;
  return ioctl(fd, FIONREAD, &count) < 0 ? -errno : count;
}

intptr_t m3_socket_send_to(intptr_t fd, const void *bytes, intptr_t count, const struct endpoint *peer) {
  union address address;
  socklen_t size = encode(peer, &address);
  return outcome(TEMP_FAILURE_RETRY(sendto(fd, bytes, count, MSG_NOSIGNAL, &address.any, size)));
}

intptr_t m3_socket_send(intptr_t fd, const void *bytes, intptr_t count) {
  return outcome(TEMP_FAILURE_RETRY(send(fd, bytes, count, MSG_NOSIGNAL)));
}

intptr_t m3_socket_shut_down(intptr_t fd, intptr_t sending) {
  /* ENOTCONN: both directions have ended already. */
  return shutdown(fd, sending ? SHUT_WR : SHUT_RD) < 0 && errno != ENOTCONN ? -errno : 0;
}

intptr_t m3_socket_set_option(intptr_t fd, intptr_t option, intptr_t on) {
  static const int names[] = {SO_REUSEADDR, TCP_NODELAY, SO_KEEPALIVE};
  int flag = on, level = option == NO_DELAY ? IPPROTO_TCP : SOL_SOCKET;
  if (option != LINGER) return outcome(setsockopt(fd, level, names[option], &flag, sizeof flag));
  struct linger linger = {.l_onoff = flag, .l_linger = LINGER_SECONDS};
  return outcome(setsockopt(fd, level, SO_LINGER, &linger, sizeof linger));
}

intptr_t m3_socket_end(intptr_t fd, intptr_t far, struct endpoint *end) {
  union address address;
  socklen_t size = sizeof address;
  if ((far ? getpeername(fd, &address.any, &size) : getsockname(fd, &address.any, &size)) < 0)
    return -errno;
  decode(&address.any, end);
  return 0;
}

static intptr_t verdict(int error) {
  if (error == 0) return 1;
  return error == EAI_NONAME || error == EAI_NODATA || error == EAI_ADDRFAMILY ? 0 : -1;
}

intptr_t m3_socket_look_up(const char *host, const char *service, intptr_t any_family,
                           struct endpoint *found, char *canonical) {
  struct addrinfo *answers, hints = {.ai_flags = host ? AI_CANONNAME : 0,
                                     .ai_family = any_family ? AF_UNSPEC : AF_INET,
                                     .ai_socktype = SOCK_STREAM};
  int error = getaddrinfo(host, service, &hints, &answers);
  if (error == 0) {
    decode(answers->ai_addr, found);
    snprintf(canonical, NAME_SIZE, "%s", answers->ai_canonname ? answers->ai_canonname : "");
    freeaddrinfo(answers);
  }
  return verdict(error);
}

intptr_t m3_socket_name(const struct endpoint *end, intptr_t numeric_will_do, char *host,
                        char *service) {
  union address address;
  return verdict(getnameinfo(&address.any, encode(end, &address), host, NAME_SIZE, service,
                             NAME_SIZE, numeric_will_do ? 0 : NI_NAMEREQD));
}

void m3_socket_own_address(struct endpoint *own) {
  *own = (struct endpoint){.length = 4, .address = {127, 0, 0, 1}};
  struct ifaddrs *all;
  if (getifaddrs(&all) < 0) return;
  for (struct ifaddrs *each = all; each; each = each->ifa_next) {
    int outward = (each->ifa_flags & (IFF_UP | IFF_LOOPBACK)) == IFF_UP;
    if (outward && each->ifa_addr && each->ifa_addr->sa_family == AF_INET) {
      decode(each->ifa_addr, own);
      break;
    }
  }
  freeifaddrs(all);
}
