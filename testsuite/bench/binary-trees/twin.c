/* Build, walk and drop many complete binary trees beside a long-lived one. */
#include <stdio.h>
#include <stdlib.h>

enum { MIN_DEPTH = 4, MAX_DEPTH = 18 };

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Tree *build(long depth) {
  Tree *tree = malloc(sizeof *tree);
  if (!tree) abort();
  tree->left = depth ? build(depth - 1) : NULL;
  tree->right = depth ? build(depth - 1) : NULL;
  return tree;
}

static long count(const Tree *tree) {
  return tree->left ? 1 + count(tree->left) + count(tree->right) : 1;
}

static void drop(Tree *tree) {
  if (tree->left) {
    drop(tree->left);
    drop(tree->right);
  }
  free(tree);
}

static void churn(long trees, long depth) {
  long nodes = 0;
  for (long i = 0; i < trees; i++) {
    Tree *tree = build(depth);
    nodes += count(tree);
    drop(tree);
  }
  printf("%ld of depth %ld: %ld\n", trees, depth, nodes);
}

int main(void) {
  churn(1, MAX_DEPTH + 1);
  Tree *long_lived = build(MAX_DEPTH);
  for (long depth = MIN_DEPTH; depth <= MAX_DEPTH; depth += 2)
    churn(1L << (MAX_DEPTH - depth + MIN_DEPTH), depth);
  printf("long-lived: %ld\n", count(long_lived));
  return 0;
}
