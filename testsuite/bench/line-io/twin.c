/* Writing a file line by line, then copying it line by line. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>

enum { LINES = 1000000, ROUNDS = 3 };

static const char original[] = "line-io-original.tmp", copy[] = "line-io-copy.tmp";
static const char *const words[] = {
    "ok", "request served from the cache", "retrying after a timeout on the second replica",
    "connection closed by the peer while a response was still being written"};

static void write_lines(void) {
  FILE *out = fopen(original, "w");
  if (!out) exit(1);
  for (long i = 1; i <= LINES; i++) fprintf(out, "%ld %s\n", i, words[i * 7 % 11 % 4]);
  if (fclose(out)) exit(1);
}

static void copy_long_lines(void) {
  FILE *in = fopen(original, "r"), *out = fopen(copy, "w");
  if (!in || !out) exit(1);
  char *line = NULL;
  size_t capacity = 0;
  long characters = 0, copied = 0, length;
  while ((length = getline(&line, &capacity, in)) > 0) {
    if (line[length - 1] == '\n') length--;
    characters += length;
    if (length > 20) {
      fwrite(line, 1, length, out);
      putc('\n', out);
      copied++;
    }
  }
  free(line);
  if (fclose(in) || fclose(out)) exit(1);
  printf("%ld %ld\n", characters, copied);
}

int main(void) {
  for (int round = 0; round < ROUNDS; round++) {
    write_lines();
    copy_long_lines();
    remove(original);
    remove(copy);
  }
}
