#include <stdarg.h>
#include <stdint.h>

char pick(void *self, const char *s, intptr_t i) { return self ? s[i] : '?'; }

intptr_t apply(intptr_t (*count)(const char *, intptr_t)) { return count("abcdef", 4); }

intptr_t truncated(intptr_t count, ...) {
  va_list rest;
  va_start(rest, count);
  double x = va_arg(rest, double);
  va_end(rest);
  return (intptr_t)x;
}
