#include <stdint.h>

static volatile uintptr_t hidden;

/* Overwrites what earlier calls left on the stack. */
__attribute__((noinline)) static void scrub(void) {
  volatile char room[16384];
  for (unsigned i = 0; i < sizeof room; i++) room[i] = 0;
}

intptr_t read_later(intptr_t *volatile first, void (*meanwhile)(void)) {
  hidden = ~(uintptr_t)first;
  first = 0;
  scrub();
  meanwhile();
  return *(intptr_t *)~hidden;
}
