/* Method calls: samples pass through a chain of filters, each reached through a table of functions. */
#include <stdio.h>
#include <stdlib.h>

enum { SAMPLES = 40000000 };

typedef struct Filter Filter;
typedef struct { void (*put)(Filter *self, long sample); } Methods;
struct Filter { const Methods *methods; Filter *next; long level; };

static void put(Filter *filter, long sample) { filter->methods->put(filter, sample); }

static void put_offset(Filter *stage, long sample) { put(stage->next, sample + stage->level); }

static void put_limited(Filter *stage, long sample) {
  put(stage->next, sample < stage->level ? sample : stage->level);
}

static void put_smoothed(Filter *stage, long sample) {
  long mean = (sample + stage->level) >> 1;
  stage->level = sample;
  put(stage->next, mean);
}

static void measure(Filter *meter, long sample) { meter->level = (meter->level + sample) & 0xFFFFFF; }

static const Methods OFFSET = {put_offset}, LIMIT = {put_limited}, SMOOTH = {put_smoothed}, METER = {measure};

static Filter *new_filter(const Methods *methods, long level, Filter *next) {
  Filter *filter = malloc(sizeof(Filter));
  if (!filter) exit(1);
  *filter = (Filter){methods, next, level};
  return filter;
}

int main(void) {
  Filter *meter = new_filter(&METER, 0, NULL), *chain = meter;
  for (long stage = 1; stage <= 3; stage++)
    chain = new_filter(&OFFSET, 100 * stage, new_filter(&LIMIT, 900, new_filter(&SMOOTH, 0, chain)));
  for (long i = 1; i <= SAMPLES; i++) put(chain, i % 1024);
  printf("digest %ld\n", meter->level);
}
