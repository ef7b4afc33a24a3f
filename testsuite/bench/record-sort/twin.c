/* Sorting records: a merge sort whose order is a function pointer. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 1000000 };

typedef struct { long id, weight; unsigned char zone; bool urgent; } Parcel;
typedef bool Order(const Parcel *a, const Parcel *b);

static long seed = 1;
static Parcel *parcels, *spare_parcels;

static long random_below(long bound) {
  seed = (seed * 1021 + 7) % 2097143;
  return seed % bound;
}

static bool lighter(const Parcel *a, const Parcel *b) { return a->weight < b->weight; }

static bool earlier(const Parcel *a, const Parcel *b) { return a->id < b->id; }

static bool sooner(const Parcel *a, const Parcel *b) {
  if (a->urgent != b->urgent) return a->urgent;
  return a->zone < b->zone;
}

static void sort(Parcel *a, long count, Parcel *spare, Order *before) {
  long half = count / 2, left = 0, right = half, next = 0;
  if (half == 0) return;
  sort(a, half, spare, before);
  sort(a + half, count - half, spare, before);
  memcpy(spare, a, half * sizeof(Parcel));
  while (left < half) {
    if (right < count && before(&a[right], &spare[left]))
      a[next++] = a[right++];
    else
      a[next++] = spare[left++];
  }
}

static void sort_and_report(const char *label, Order *before) {
  long digest = 0;
  sort(parcels, COUNT, spare_parcels, before);
  for (long i = 0; i < COUNT; i++) digest = (digest * 31 + parcels[i].id) % 1000003;
  printf("%s %ld\n", label, digest);
}

int main(void) {
  parcels = calloc(COUNT, sizeof(Parcel));
  spare_parcels = calloc(COUNT, sizeof(Parcel));
  if (!parcels || !spare_parcels) exit(1);
  for (long i = 0; i < COUNT; i++) {
    Parcel *parcel = &parcels[i];
    parcel->id = i;
    parcel->weight = random_below(1000000);
    parcel->zone = random_below(100);
    parcel->urgent = random_below(8) == 0;
  }
  for (int round = 0; round < 2; round++) {
    sort_and_report("weight", lighter);
    sort_and_report("route", sooner);
    sort_and_report("id", earlier);
  }
  free(parcels);
  free(spare_parcels);
}
