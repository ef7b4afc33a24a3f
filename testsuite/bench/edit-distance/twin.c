/* Dynamic programming: the edit distance between two texts, in a new table for each pair. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LENGTH = 300, PAIRS = 2000 };

static long seed = 1;

static char *random_text(long length) {
  char *chars = malloc(length + 1);
  if (!chars) exit(1);
  for (long i = 0; i < length; i++) {
    seed = (seed * 1021 + 7) % 2097143;
    chars[i] = (char)('a' + seed % 4);
  }
  chars[length] = '\0';
  return chars;
}

static long min(long a, long b) { return a < b ? a : b; }

static long distance(const char *a, const char *b) {
  long n = strlen(a), m = strlen(b);
  long(*d)[m + 1] = malloc((n + 1) * sizeof *d);
  if (!d) exit(1);
  for (long i = 0; i <= n; i++) d[i][0] = i;
  for (long j = 0; j <= m; j++) d[0][j] = j;
  for (long i = 1; i <= n; i++) {
    for (long j = 1; j <= m; j++) {
      long cost = a[i - 1] != b[j - 1];
      d[i][j] = min(min(d[i - 1][j] + 1, d[i][j - 1] + 1), d[i - 1][j - 1] + cost);
    }
  }
  long result = d[n][m];
  free(d);
  return result;
}

int main(void) {
  long total = 0;
  for (long pair = 1; pair <= PAIRS; pair++) {
    char *a = random_text(LENGTH), *b = random_text(LENGTH - pair % 40);
    total += distance(a, b);
    free(a);
    free(b);
  }
  printf("total %ld\n", total);
}
