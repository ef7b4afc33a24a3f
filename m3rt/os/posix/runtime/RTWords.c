/* The contracts are in RTWords.i3. */
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* From this size on, C libraries move aligned memory in whole words or more. */
enum { LONG_RUN_BYTES = 32 };

static bool is_short_run_of_words(uintptr_t addresses, size_t bytes) {
  return bytes < LONG_RUN_BYTES && (addresses | bytes) % sizeof(uintptr_t) == 0;
}

void RTWords__Move(void *to, const void *from, size_t bytes) {
  if (!is_short_run_of_words((uintptr_t)to | (uintptr_t)from, bytes)) {
    memmove(to, from, bytes);
    return;
  }
  volatile uintptr_t *target = to; /* or the loops would become calls again */
  const uintptr_t *source = from;
  size_t count = bytes / sizeof *source;
  if ((uintptr_t)to < (uintptr_t)from)
    for (size_t i = 0; i < count; i++) target[i] = source[i];
  else
    while (count-- > 0) target[count] = source[count];
}

void RTWords__Zero(void *to, size_t bytes) {
  if (!is_short_run_of_words((uintptr_t)to, bytes)) {
    memset(to, 0, bytes);
    return;
  }
  volatile uintptr_t *target = to;
  for (size_t i = 0; i < bytes / sizeof *target; i++) target[i] = 0;
}
