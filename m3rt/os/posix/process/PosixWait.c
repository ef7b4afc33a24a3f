/* Waiting for descriptors and children; PosixWait.i3 has the contracts. */
#define _GNU_SOURCE
#include <errno.h>
#include <poll.h>
#include <stdint.h>
#include <sys/wait.h>
#include <unistd.h>

enum { READY, ERROR, FD_ERROR, TIMEOUT };

intptr_t m3_wait_poll(intptr_t fd, intptr_t read, intptr_t milliseconds) {
  struct pollfd wanted = {.fd = fd, .events = POLLPRI | (read ? POLLIN : POLLOUT)};
  int count = poll(&wanted, 1, milliseconds);
  if (count == 0 || (count < 0 && errno == EINTR)) return TIMEOUT;
  if (count < 0 || wanted.revents & POLLNVAL) return ERROR;
  return wanted.revents == POLLPRI ? FD_ERROR : READY;
}

int m3_wait_child(int pid, int *status) { return TEMP_FAILURE_RETRY(waitpid(pid, status, 0)); }
