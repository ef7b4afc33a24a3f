/* Dijkstra's algorithm crosses a grid with a binary heap. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 700, SEARCHES = 8 };

typedef struct { long cost, row, column; } Visit;
typedef struct { long count, room; Visit *items; } Heap;

static long toll[SIDE][SIDE], best[SIDE][SIDE];

static void add(Heap *heap, Visit visit) {
  if (heap->count == heap->room) {
    heap->room = heap->room ? 2 * heap->room : 16;
    heap->items = realloc(heap->items, heap->room * sizeof(Visit));
    if (!heap->items) exit(1);
  }
  long hole = heap->count++;
  for (; hole > 0 && visit.cost < heap->items[(hole - 1) / 2].cost; hole = (hole - 1) / 2)
    heap->items[hole] = heap->items[(hole - 1) / 2];
  heap->items[hole] = visit;
}

static Visit take_least(Heap *heap) {
  Visit least = heap->items[0], last = heap->items[--heap->count];
  long hole = 0;
  for (long child = 1; child < heap->count; child = 2 * hole + 1) {
    if (child + 1 < heap->count && heap->items[child + 1].cost < heap->items[child].cost) child++;
    if (heap->items[child].cost >= last.cost) break;
    heap->items[hole] = heap->items[child];
    hole = child;
  }
  heap->items[hole] = last;
  return least;
}

static void reach(Heap *frontier, long row, long column, long paid) {
  if (row < 0 || row >= SIDE || column < 0 || column >= SIDE) return;
  long cost = paid + toll[row][column];
  if (cost < best[row][column]) {
    best[row][column] = cost;
    add(frontier, (Visit){cost, row, column});
  }
}

static long cheapest(void) {
  Heap frontier = {0};
  reach(&frontier, 0, 0, 0);
  while (frontier.count > 0) {
    Visit v = take_least(&frontier);
    reach(&frontier, v.row - 1, v.column, v.cost);
    reach(&frontier, v.row + 1, v.column, v.cost);
    reach(&frontier, v.row, v.column - 1, v.cost);
    reach(&frontier, v.row, v.column + 1, v.cost);
  }
  free(frontier.items);
  return best[SIDE - 1][SIDE - 1];
}

int main(void) {
  long seed = 1;
  for (long search = 0; search < SEARCHES; search++) {
    for (long row = 0; row < SIDE; row++) {
      for (long column = 0; column < SIDE; column++) {
        seed = (seed * 1021 + 7) % 2097143;
        toll[row][column] = 1 + seed % 100;
        best[row][column] = LONG_MAX;
      }
    }
    printf("%ld\n", cheapest());
  }
}
