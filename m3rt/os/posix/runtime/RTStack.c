/* The contracts are in RTStack.i3. */
#define _GNU_SOURCE
#include <errno.h>
#include <linux/futex.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#define NOINLINE __attribute__((noinline))

enum { SIGNAL_STACK_BYTES = 128 * 1024, GUARD_BYTES = 64 * 1024 };

NOINLINE void RTStack__Run(void (*body)(void *, void *), void *argument) {
  _Alignas(16) char signal_stack[SIGNAL_STACK_BYTES];
  body(argument, signal_stack);
}

/* pthread_getattr_np would tell, but it calls malloc. The C library puts a thread's
   descriptor at the base of its stack. The first thread's stack is the kernel's work,
   and starts with the auxiliary vector's data. In the child of a fork, any thread may
   be the one that has the process's ID. */
uintptr_t RTStack__Base(void) {
  uintptr_t descriptor = (uintptr_t)pthread_self();
  if (syscall(SYS_gettid) != getpid()) return descriptor;
  uintptr_t first = getauxval(AT_RANDOM), here = (uintptr_t)&first;
  stack_t signal_stack = {0};
  sigaltstack(NULL, &signal_stack);
  bool is_descriptor_nearer = descriptor - here < first - here;
  return is_descriptor_nearer && !(signal_stack.ss_flags & SS_ONSTACK) ? descriptor : first;
}

intptr_t RTStack__MainBytes(void) {
  const rlim_t most = sizeof(void *) == 4 ? 1ull << 30 : 1ull << 38;
  struct rlimit limit;
  bool known = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < most;
  return (intptr_t)(known ? limit.rlim_cur : most);
}

/* The futex call only reads a word, and so finds a guard. But where nothing is mapped,
   that could make the first thread's stack grow. */
static bool is_readable(uintptr_t page) {
  unsigned char resident;
  if (mincore((void *)page, 1, &resident) != 0 && errno == ENOMEM) return false;
  return syscall(SYS_futex, page, FUTEX_CMP_REQUEUE_PRIVATE, 0, NULL, page, 0) == 0 || errno != EFAULT;
}

uintptr_t RTStack__ReadableDownTo(uintptr_t from, uintptr_t wanted) {
  int saved = errno;
  uintptr_t page_mask = -(uintptr_t)getpagesize();
  while (from > wanted && is_readable((from - 1) & page_mask)) from = (from - 1) & page_mask;
  errno = saved;
  return from;
}

void RTStack__GetSignalStack(char *range[2]) {
  stack_t stack;
  bool exists = sigaltstack(NULL, &stack) == 0 && !(stack.ss_flags & SS_DISABLE);
  range[0] = exists ? stack.ss_sp : NULL;
  range[1] = exists ? range[0] + stack.ss_size : NULL;
}

void RTStack__SetSignalStack(void *low) {
  sigaltstack(&(stack_t){.ss_sp = low, .ss_size = SIGNAL_STACK_BYTES, .ss_flags = low ? 0 : SS_DISABLE}, NULL);
}

void *RTStack__NewSignalStack(void) {
  int saved = errno;
  char *guard = mmap(NULL, GUARD_BYTES + SIGNAL_STACK_BYTES, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (guard != MAP_FAILED) mprotect(guard, GUARD_BYTES, PROT_NONE);
  errno = saved;
  return guard == MAP_FAILED ? NULL : guard + GUARD_BYTES;
}

NOINLINE void RTStack__Probe(void) {
  volatile char room[16 * 1024];
  for (size_t end = sizeof room; end > 0; end -= 4096) room[end - 4096] = 0;
  (void)room[0];
}

NOINLINE static void call_with_stack_top(void (*p)(void *)) {
  void *top = NULL;
  p(&top);
}

/* Unlike setjmp, the builtin stores every callee-saved register unscrambled. */
NOINLINE void RTStack__SpillRegisters(void (*p)(void *)) {
  __builtin_unwind_init();
  call_with_stack_top(p);
  __asm__ volatile("" ::: "memory"); /* a tail call would pop them first */
}
