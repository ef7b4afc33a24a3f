#include <stdint.h>

static volatile uintptr_t hidden;

/* Overwrites what earlier calls left on the stack. */
__attribute__((noinline)) static void scrub(void) {
  volatile char room[16384];
  for (unsigned i = 0; i < sizeof room; i++) room[i] = 0;
}

static intptr_t read_hidden(intptr_t *volatile *address, void (*meanwhile)(void)) {
  hidden = ~(uintptr_t)*address;
  *address = 0;
  scrub();
  meanwhile();
  return *(intptr_t *)~hidden;
}

intptr_t read_later(intptr_t *volatile first, void (*meanwhile)(void)) { return read_hidden(&first, meanwhile); }

struct slice {
  intptr_t *volatile first;
  intptr_t count;
};

intptr_t read_slice_later(struct slice slice, void (*meanwhile)(void)) { return read_hidden(&slice.first, meanwhile); }
