/* A switch on a tag: a random expression tree is evaluated for many values of its variable. */
#include <stdio.h>
#include <stdlib.h>

enum { DEPTH = 11, ROUNDS = 80000, MODULUS = 32768 };

typedef enum { SUM, PRODUCT, DISTANCE, NUMBER, VARIABLE } Kind;
typedef struct Expr {
  Kind kind;
  union {
    long value;
    struct { struct Expr *left, *right; };
  };
} Expr;

static long seed = 1;

static long random_below(long bound) {
  seed = (seed * 75 + 74) % 65537;
  return seed % bound;
}

static Expr *grow(long depth) {
  Expr *node = malloc(sizeof(Expr));
  if (!node) exit(1);
  if (depth <= 0) {
    node->kind = random_below(2) == 0 ? VARIABLE : NUMBER;
    if (node->kind == NUMBER) node->value = random_below(100);
    return node;
  }
  node->kind = (Kind)random_below(3);
  node->left = grow(depth - 1);
  node->right = grow(depth - 1 - random_below(2));
  return node;
}

static long evaluate(const Expr *expr, long x) {
  switch (expr->kind) {
  case NUMBER: return expr->value;
  case VARIABLE: return x;
  case SUM: return (evaluate(expr->left, x) + evaluate(expr->right, x)) & (MODULUS - 1);
  case PRODUCT: return (evaluate(expr->left, x) * evaluate(expr->right, x) + 1) & (MODULUS - 1);
  case DISTANCE: return labs(evaluate(expr->left, x) - evaluate(expr->right, x));
  }
  abort();
}

int main(void) {
  const Expr *tree = grow(DEPTH);
  long digest = 0;
  for (long round = 1; round <= ROUNDS; round++) digest = (digest * 31 + evaluate(tree, round % MODULUS)) % 1000003;
  printf("digest %ld\n", digest);
}
