/* Gaussian elimination on a matrix that is stored row after row in one array. */
#include <stdio.h>
#include <stdlib.h>

/* Modula-3 may not fuse a product with a sum, and the outputs must agree. */
#pragma STDC FP_CONTRACT OFF

enum { SIZE = 400, ROUNDS = 120 };

static void fill(double *a, long n, long round) {
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++) a[i * n + j] = (double)((i * j + round) % 7);
    a[i * n + i] = (double)(8 * n);
  }
}

static void eliminate(double *a, long n) {
  for (long k = 0; k < n; k++)
    for (long i = k + 1; i < n; i++) {
      double factor = a[i * n + k] / a[k * n + k];
      for (long j = k; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
    }
}

int main(void) {
  double *a = malloc(sizeof(double[SIZE][SIZE])), trace = 0.0;
  if (!a) return 1;
  for (long round = 1; round <= ROUNDS; round++) {
    fill(a, SIZE, round);
    eliminate(a, SIZE);
    for (long i = 0; i < SIZE; i++) trace += a[i * SIZE + i];
  }
  printf("trace %ld\n", (long)trace);
  free(a);
}
