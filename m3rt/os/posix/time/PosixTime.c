/* Clocks and the local time zone; PosixTime.i3 has their contracts. */
#define _GNU_SOURCE
#include <stdint.h>
#include <time.h>

enum { GRAINS_PER_SECOND = 1 << 20, NANOSECONDS_PER_SECOND = 1000000000 };

double m3_time_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  int64_t grains = (int64_t)now.tv_nsec * GRAINS_PER_SECOND / NANOSECONDS_PER_SECOND;
  return now.tv_sec + (double)grains / GRAINS_PER_SECOND;
}

double m3_time_steady(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + (double)now.tv_nsec / NANOSECONDS_PER_SECOND;
}

const char *m3_time_zone(int64_t time, intptr_t *seconds_west) {
  time_t moment = time;
  struct tm local;
  if (moment != time || !localtime_r(&moment, &local)) return NULL;
  *seconds_west = -local.tm_gmtoff;
  return local.tm_zone;
}
