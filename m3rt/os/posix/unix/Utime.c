/* The calls of Utime.i3, with 64-bit times on every target. */
#define _GNU_SOURCE
#include <stdint.h>
#include <time.h>

int64_t m3_unix_time(int64_t *copy) {
  int64_t now = time(NULL);
  if (copy) *copy = now;
  return now;
}

char *m3_unix_ctime(const int64_t *clock) {
  static _Thread_local char spelled[26];
  time_t moment = *clock;
  return ctime_r(&moment, spelled);
}
