/* The contracts are in RTSync.i3. */
#define _GNU_SOURCE
#include <errno.h>
#include <linux/futex.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <unistd.h>

static const char never = false;

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define ONLY_THREAD __libc_single_threaded
#else
#define ONLY_THREAD never
#endif

typedef _Atomic int32_t Cell;

int32_t RTSync__Load(Cell *cell) { return atomic_load(cell); }

int32_t RTSync__Swap(Cell *cell, int32_t value) { return atomic_exchange(cell, value); }

int32_t RTSync__Add(Cell *cell, int32_t amount) { return atomic_fetch_add(cell, amount); }

int32_t RTSync__SetBits(Cell *cell, int32_t bits) { return atomic_fetch_or(cell, bits); }

int32_t RTSync__ClearBits(Cell *cell, int32_t bits) { return atomic_fetch_and(cell, ~bits); }

/* With one thread there is no need to pay for a locked instruction. */
#define REPLACE(variable, old, new)                                                \
  if (!ONLY_THREAD) return atomic_compare_exchange_strong(variable, &old, new);    \
  if (atomic_load_explicit(variable, memory_order_relaxed) != old) return false;   \
  atomic_store_explicit(variable, new, memory_order_relaxed);                      \
  return true

bool RTSync__Replace(Cell *cell, int32_t old, int32_t new) { REPLACE(cell, old, new); }

bool RTSync__ReplaceInteger(_Atomic intptr_t *variable, intptr_t old, intptr_t new) {
  REPLACE(variable, old, new);
}

void RTSync__Pause(intptr_t rounds) {
  for (volatile intptr_t round = 0; round < rounds; round++) {
  }
}

void RTSync__Sleep(Cell *cell, int32_t value, double seconds) {
  enum { LONGEST = 1000000 };
  /* The kernel's layout, whatever the width of the C library's time_t. */
  struct {
    long seconds, nanoseconds;
  } timeout = {LONGEST, 0};
  if (seconds < LONGEST) {
    timeout.seconds = (long)seconds;
    timeout.nanoseconds = (long)((seconds - (double)timeout.seconds) * 999999999.0);
  }
  int saved = errno;
  syscall(SYS_futex, cell, FUTEX_WAIT_PRIVATE, value, seconds < LONGEST ? &timeout : NULL);
  errno = saved;
}

void RTSync__Wake(Cell *cell, int32_t threads) {
  syscall(SYS_futex, cell, FUTEX_WAKE_PRIVATE, threads);
}

static _Thread_local int32_t tag __attribute__((tls_model("initial-exec")));

const char *_Atomic RTSync__isAlone = &never;

__attribute__((cold, noinline)) static void issue_tag(void) {
  enum { FIRST_TAG = 2 };
  static _Atomic uint32_t issued;
  while (tag == 0) tag = (int32_t)((issued += 2) & INT32_MAX);
  RTSync__isAlone = tag == FIRST_TAG ? &ONLY_THREAD : &never;
}

int32_t RTSync__Tag(void) {
  if (tag == 0) issue_tag();
  return tag;
}

bool RTSync__TryLock(Cell *cell) { return RTSync__Replace(cell, 0, RTSync__Tag()); }

bool RTSync__TryUnlock(Cell *cell) { return RTSync__Replace(cell, RTSync__Tag(), 0); }
