/* Writing a file a character at a time, then counting its lines and words in the same way. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHARACTERS = 10000000, ROUNDS = 4 };

static const char name[] = "char-io.tmp";
static long seed = 1;

static void write_file(void) {
  FILE *out = fopen(name, "w");
  if (!out) exit(1);
  for (long i = 1; i <= CHARACTERS; i++) {
    seed = (seed * 1021 + 7) & 0x1FFFFF;
    if (i % 64 == 0)
      putc('\n', out);
    else if (i % 8 == 0)
      putc(' ', out);
    else
      putc('a' + (int)(seed >> 17), out);
  }
  if (fclose(out)) exit(1);
}

static void count(void) {
  FILE *in = fopen(name, "r");
  if (!in) exit(1);
  long lines = 0, words = 0, sum = 0;
  bool in_word = false;
  for (int c; (c = getc(in)) != EOF;) {
    bool is_letter = c > ' ';
    if (c == '\n') lines++;
    if (is_letter && !in_word) words++;
    in_word = is_letter;
    sum += c;
  }
  if (fclose(in)) exit(1);
  printf("%ld %ld %ld\n", lines, words, sum);
}

int main(void) {
  for (int round = 0; round < ROUNDS; round++) {
    write_file();
    count();
    remove(name);
  }
}
