/* Allocation: each insertion copies a path of a search tree, while a few older versions stay alive.
   Versions share nodes, so these count their owners. */
#include <stdio.h>
#include <stdlib.h>

enum { KEYS = 20000, INSERTIONS = 500000, VERSIONS = 16 };

typedef struct Tree { long owners, key, value; struct Tree *left, *right; } Tree;

static Tree *share(Tree *t) {
  if (t) t->owners++;
  return t;
}

static void release(Tree *t) {
  if (!t || --t->owners > 0) return;
  release(t->left);
  release(t->right);
  free(t);
}

static Tree *node(long key, long value, Tree *left, Tree *right) {
  Tree *t = malloc(sizeof(Tree));
  if (!t) exit(1);
  *t = (Tree){1, key, value, left, right};
  return t;
}

static Tree *insert(Tree *t, long key, long value) {
  if (!t) return node(key, value, NULL, NULL);
  if (key < t->key) return node(t->key, t->value, insert(t->left, key, value), share(t->right));
  if (key > t->key) return node(t->key, t->value, share(t->left), insert(t->right, key, value));
  return node(key, value, share(t->left), share(t->right));
}

static long digest(const Tree *t) { return t ? (digest(t->left) * 31 + t->value + digest(t->right)) % 1000003 : 0; }

static void replace(Tree **slot, Tree *t) {
  release(*slot);
  *slot = t;
}

int main(void) {
  Tree *tree = NULL, *kept[VERSIONS] = {0};
  long seed = 1;
  for (long i = 1; i <= INSERTIONS; i++) {
    seed = (seed * 1021 + 7) % 2097143;
    replace(&tree, insert(tree, seed % KEYS, i));
    if (i % 1000 == 0) replace(&kept[i / 1000 % VERSIONS], share(tree));
  }
  for (long i = 0; i < VERSIONS; i++) printf("%ld\n", digest(kept[i]));
}
