/* Allocation: a large store of accounts lives on, while their lists of orders are replaced at random. */
#include <stdio.h>
#include <stdlib.h>

enum { ACCOUNTS = 200000, REPLACEMENTS = 1500000 };

typedef struct Order { long amount; struct Order *next; } Order;

static long seed = 1;

static long random_below(long bound) {
  seed = (seed * 1021 + 7) % 2097143;
  return seed % bound;
}

static Order *orders(void) {
  Order *list = NULL;
  for (long i = 0, last = random_below(16); i <= last; i++) {
    Order *order = malloc(sizeof(Order));
    if (!order) exit(1);
    *order = (Order){i, list};
    list = order;
  }
  return list;
}

static long total_and_free(Order *list) {
  long total = 0;
  for (Order *next; list; list = next) {
    total += list->amount;
    next = list->next;
    free(list);
  }
  return total;
}

int main(void) {
  static Order *store[ACCOUNTS];
  long settled = 0;
  for (long i = 0; i < ACCOUNTS; i++) store[i] = orders();
  for (long i = 0; i < REPLACEMENTS; i++) {
    Order **slot = &store[random_below(ACCOUNTS)];
    settled += total_and_free(*slot);
    *slot = orders();
  }
  printf("settled %ld\n", settled);
}
