/* Classes and cases of characters; PosixWide.i3 has the contracts. */
#define _GNU_SOURCE
#include <locale.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <wctype.h>

static locale_t unicode;

static void load(void) {
  unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", 0);
  if (!unicode) unicode = newlocale(LC_CTYPE_MASK, "C", 0);
}

static locale_t locale(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, load);
  return unicode;
}

bool m3_wide_is(intptr_t code, intptr_t class) {
  static const char *const names[] = {"print", "cntrl", "alpha", "space", "upper", "lower"};
  return iswctype_l(code, wctype_l(names[class], locale()), locale());
}

intptr_t m3_wide_convert(intptr_t code, intptr_t to) {
  static const char *const names[] = {"toupper", "tolower", "totitle"};
  wctrans_t mapping = wctrans_l(names[to], locale());
  return mapping ? towctrans_l(code, mapping, locale()) : towupper_l(code, locale());
}
