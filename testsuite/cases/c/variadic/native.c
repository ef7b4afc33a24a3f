#include <stdarg.h>
#include <stdio.h>

typedef struct { double x, y; } Pair;
typedef struct { long long a, b, c; } Large;

int show(float scale, const char *kinds, ...) {
  va_list rest;
  va_start(rest, kinds);
  printf("%g:", scale);
  for (; *kinds; kinds++) {
    if (*kinds == 'i') printf(" %d", va_arg(rest, int));
    if (*kinds == 'n') printf(" %lld", va_arg(rest, long long));
    if (*kinds == 'd') printf(" %g", va_arg(rest, double));
    if (*kinds == 'L') printf(" %lld", va_arg(rest, Large).c);
    if (*kinds == 'P') {
      Pair pair = va_arg(rest, Pair);
      printf(" %g/%g", pair.x, pair.y);
    }
  }
  va_end(rest);
  return putchar('\n');
}
