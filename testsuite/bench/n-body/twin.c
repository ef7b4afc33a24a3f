/* Floating point: bodies that attract one another, stepped through time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Modula-3 may not fuse a product with a sum, and the outputs must agree. */
#pragma STDC FP_CONTRACT OFF

enum { BODY_COUNT = 24, STEPS = 300000 };
static const double TICK = 0.0005, SOFTENING = 0.05;

typedef struct { double x, y, z; } Vector;
typedef struct { Vector position, velocity; double mass; } Body;

static long seed = 1;

static double uniform(void) {
  seed = (seed * 75 + 74) % 65537;
  return (double)seed / 65537.0;
}

static void scatter(Vector *v, double extent) {
  v->x = (uniform() - 0.5) * extent;
  v->y = (uniform() - 0.5) * extent;
  v->z = (uniform() - 0.5) * extent;
}

static Vector difference(const Vector *a, const Vector *b) {
  return (Vector){a->x - b->x, a->y - b->y, a->z - b->z};
}

static double square(const Vector *v) { return v->x * v->x + v->y * v->y + v->z * v->z; }

static void add_scaled(Vector *sum, const Vector *v, double scale) {
  sum->x += v->x * scale;
  sum->y += v->y * scale;
  sum->z += v->z * scale;
}

static void advance(Body *bodies, long count) {
  for (long i = 0; i < count; i++) {
    for (long j = i + 1; j < count; j++) {
      Body *a = &bodies[i], *b = &bodies[j];
      Vector gap = difference(&a->position, &b->position);
      double softened = square(&gap) + SOFTENING;
      double pull = TICK / (softened * sqrt(softened));
      add_scaled(&a->velocity, &gap, -b->mass * pull);
      add_scaled(&b->velocity, &gap, a->mass * pull);
    }
  }
  for (long i = 0; i < count; i++) add_scaled(&bodies[i].position, &bodies[i].velocity, TICK);
}

static void report(const Body *bodies, long count) {
  double energy = 0.0;
  for (long i = 0; i < count; i++) {
    const Body *a = &bodies[i];
    energy += 0.5 * a->mass * square(&a->velocity);
    for (long j = i + 1; j < count; j++) {
      Vector gap = difference(&a->position, &bodies[j].position);
      energy -= a->mass * bodies[j].mass / sqrt(square(&gap) + SOFTENING);
    }
  }
  printf("energy %ld\n", (long)(energy * 1e6));
}

int main(void) {
  Body *bodies = calloc(BODY_COUNT, sizeof(Body));
  if (!bodies) return 1;
  for (long i = 0; i < BODY_COUNT; i++) {
    scatter(&bodies[i].position, 10.0);
    scatter(&bodies[i].velocity, 1.0);
    bodies[i].mass = 0.5 + uniform();
  }
  report(bodies, BODY_COUNT);
  for (long step = 0; step < STEPS; step++) advance(bodies, BODY_COUNT);
  report(bodies, BODY_COUNT);
  free(bodies);
}
