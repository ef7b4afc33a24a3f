/* Counts the occurrences of short patterns in a long text, a character at a time. */
#include <stdio.h>
#include <stdlib.h>

enum { LENGTH = 1000000, PATTERNS = 600 };

typedef struct { const char *chars; long length; } Text;

static char *letters(void) {
  char *chars = malloc(LENGTH);
  if (!chars) exit(1);
  for (long i = 0, seed = 1; i < LENGTH; i++) {
    seed = (seed * 75 + 74) % 65537;
    chars[i] = (char)('a' + seed % 26);
  }
  return chars;
}

static long occurrences(Text text, Text pattern) {
  long count = 0;
  for (long start = 0; start <= text.length - pattern.length; start++) {
    long matched = 0;
    while (matched < pattern.length && text.chars[start + matched] == pattern.chars[matched]) matched++;
    if (matched == pattern.length) count++;
  }
  return count;
}

int main(void) {
  char *chars = letters();
  long total = 0;
  for (long i = 1; i <= PATTERNS; i++) total += occurrences((Text){chars, LENGTH}, (Text){chars + 100 * i, 2 + i % 5});
  printf("occurrences %ld\n", total);
  free(chars);
}
