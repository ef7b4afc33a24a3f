/* Error codes: a parser reads many small expressions, and one in a thousand is malformed. */
#include <stdbool.h>
#include <stdio.h>

enum { ROUNDS = 5000000, MALFORMED = -1 };

typedef struct { char input[64]; long at, depth; } Parser;

static long sum(Parser *p);

static bool accept(Parser *p, char c) {
  if (p->input[p->at] != c) return false;
  p->at++;
  return true;
}

static long factor(Parser *p) {
  char c = p->input[p->at];
  if ('0' <= c && c <= '9') {
    p->at++;
    return c - '0';
  }
  if (!accept(p, '(')) return MALFORMED;
  p->depth++;
  long value = sum(p);
  p->depth--;
  return value != MALFORMED && accept(p, ')') ? value : MALFORMED;
}

static long product(Parser *p) {
  long value = factor(p);
  while (value != MALFORMED && accept(p, '*')) {
    long next = factor(p);
    value = next == MALFORMED ? MALFORMED : value * next;
  }
  return value;
}

static long sum(Parser *p) {
  long value = product(p);
  while (value != MALFORMED && accept(p, '+')) {
    long next = product(p);
    value = next == MALFORMED ? MALFORMED : value + next;
  }
  return value;
}

int main(void) {
  Parser parser = {"(1+2*(3+4))*(5+(6*7+8)*9)+((2*3)*(4+5)+6);", 0, 0};
  long digest = 0, failures = 0;
  for (long round = 1; round <= ROUNDS; round++) {
    parser.input[16] = round % 1000 == 0 ? '?' : (char)('0' + round % 10);
    parser.at = 0;
    long value = sum(&parser);
    if (value == MALFORMED)
      failures += parser.at + parser.depth;
    else
      digest = (digest * 31 + value) % 1000003;
  }
  printf("digest %ld failures %ld\n", digest, failures);
}
