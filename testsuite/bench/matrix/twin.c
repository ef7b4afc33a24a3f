/* Loops over arrays of two dimensions: matrix products, then heat spreading over a plate. */
#include <stdio.h>
#include <stdlib.h>

/* Modula-3 may not fuse a product with a sum, and the outputs must agree. */
#pragma STDC FP_CONTRACT OFF

enum { SIZE = 300, PRODUCTS = 40, SWEEPS = 4000 };

typedef struct { long rows, columns; double cells[]; } Matrix;

#define AT(m, i, j) ((m)->cells[(i) * (m)->columns + (j)])

static Matrix *patterned(long stride) {
  Matrix *m = malloc(sizeof(Matrix) + sizeof(double[SIZE][SIZE]));
  if (!m) exit(1);
  m->rows = m->columns = SIZE;
  for (long i = 0; i < m->rows; i++)
    for (long j = 0; j < m->columns; j++) AT(m, i, j) = (double)((i * stride + j * j) % 17) / (8 * SIZE);
  return m;
}

static void multiply(const Matrix *a, const Matrix *b, Matrix *product) {
  for (long i = 0; i < a->rows; i++) {
    for (long j = 0; j < product->columns; j++) AT(product, i, j) = 0.0;
    for (long k = 0; k < b->rows; k++) {
      double scale = AT(a, i, k);
      for (long j = 0; j < b->columns; j++) AT(product, i, j) += scale * AT(b, k, j);
    }
  }
}

static void spread(const Matrix *old, Matrix *new) {
  for (long i = 1; i < old->rows - 1; i++)
    for (long j = 1; j < old->columns - 1; j++)
      AT(new, i, j) = 0.25 * (AT(old, i - 1, j) + AT(old, i + 1, j) + AT(old, i, j - 1) + AT(old, i, j + 1));
}

static void report(const char *label, const Matrix *m) {
  double sum = 0.0;
  for (long i = 0; i < m->rows; i++)
    for (long j = 0; j < m->columns; j++) sum += AT(m, i, j);
  printf("%s %ld\n", label, (long)(sum * 1e5));
}

int main(void) {
  Matrix *a = patterned(3), *b = patterned(5), *c = patterned(7);
  for (long round = 0; round < PRODUCTS / 2; round++) {
    multiply(a, b, c);
    multiply(c, b, a);
  }
  report("product", a);
  for (long round = 0; round < SWEEPS / 2; round++) {
    spread(b, c);
    spread(c, b);
  }
  report("heat", b);
  free(a);
  free(b);
  free(c);
}
