/* The contracts are in RTOS.i3. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

intptr_t RTOS__PageBytes(void) { return getpagesize(); }

/* Any NEW may get to these four, so they keep errno for the program. */

void *RTOS__Map(size_t bytes) {
  int saved = errno;
  void *start = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  errno = saved;
  return start == MAP_FAILED ? NULL : start;
}

void RTOS__Unmap(void *start, size_t bytes) {
  int saved = errno;
  if (bytes > 0) munmap(start, bytes);
  errno = saved;
}

static void advise(void *start, size_t bytes, int advice) {
  int saved = errno;
  madvise(start, bytes, advice);
  errno = saved;
}

void RTOS__Discard(void *start, size_t bytes) { advise(start, bytes, MADV_DONTNEED); }

void RTOS__PreferHugePages(void *start, size_t bytes) { advise(start, bytes, MADV_HUGEPAGE); }

double RTOS__Now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void RTOS__WriteError(const char *start, intptr_t bytes) {
  while (bytes > 0) {
    /* Unlike write, this never acts on pthread_cancel. The caller may hold the heap lock. */
    long written = syscall(SYS_write, STDERR_FILENO, start, bytes);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) return;
    start += written;
    bytes -= written;
  }
}

void RTOS__FormatFloat(char *buffer, size_t bytes, unsigned char style, double x) {
  snprintf(buffer, bytes, style == 'e' ? "%e" : style == 'f' ? "%f" : "%g", x);
}

void RTOS__Exit(intptr_t status) { exit((int)status); }

void RTOS__ExitAtOnce(intptr_t status) { _exit((int)status); }

void RTOS__Abort(void) { abort(); }

intptr_t RTOS__Fork(void) { return fork(); }

intptr_t RTOS__AtFork(void (*prepare)(void), void (*parent)(void), void (*child)(void)) {
  return pthread_atfork(prepare, parent, child);
}
