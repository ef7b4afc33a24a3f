/* Sets: small ones count the solutions of the queens puzzle, and large ones close a relation transitively. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { QUEENS = 13, NODES = 1024, GRAPHS = 60, WORDS = NODES / 64 };

typedef struct { uint64_t words[WORDS]; } NodeSet;

static long solutions(long row, uint32_t columns, uint32_t rising, uint32_t falling) {
  if (row == QUEENS) return 1;
  long count = 0;
  for (long column = 0; column < QUEENS; column++) {
    long up = row + column, down = row - column + QUEENS - 1;
    if (!(columns >> column & 1 || rising >> up & 1 || falling >> down & 1))
      count += solutions(row + 1, columns | 1u << column, rising | 1u << up, falling | 1u << down);
  }
  return count;
}

static long seed = 1;

static long random_node(void) {
  seed = (seed * 75 + 74) % 65537;
  return seed % NODES;
}

static bool has(const NodeSet *set, unsigned long node) { return set->words[node / 64] >> node % 64 & 1; }

static long reachable_pairs(NodeSet *reach) {
  for (long from = 0; from < NODES; from++) {
    reach[from] = (NodeSet){0};
    for (int edge = 0; edge < 2; edge++) {
      long to = random_node();
      reach[from].words[to / 64] |= UINT64_C(1) << to % 64;
    }
  }
  for (long via = 0; via < NODES; via++)
    for (long from = 0; from < NODES; from++)
      if (has(&reach[from], via))
        for (long word = 0; word < WORDS; word++) reach[from].words[word] |= reach[via].words[word];
  long pairs = 0;
  for (long from = 0; from < NODES; from++)
    for (long to = 0; to < NODES; to++) pairs += has(&reach[from], to);
  return pairs;
}

int main(void) {
  static NodeSet reach[NODES];
  printf("queens %ld\n", solutions(0, 0, 0, 0));
  long pairs = 0;
  for (long graph = 0; graph < GRAPHS; graph++) pairs += reachable_pairs(reach);
  printf("pairs %ld\n", pairs);
}
