/* System calls on names and directories; PosixNames.i3 has their contracts. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define OUTCOME(call) (TEMP_FAILURE_RETRY(call) < 0 ? -errno : 0)

intptr_t m3_names_delete_file(const char *path) { return OUTCOME(unlink(path)); }

intptr_t m3_names_rename(const char *from, const char *to) { return OUTCOME(rename(from, to)); }

intptr_t m3_names_set_modified(const char *path, double time) {
  if (!(time > -1e18 && time < 1e18)) return -EINVAL;
  time_t seconds = (time_t)time;
  if (seconds > time) seconds--;
  long nanoseconds = (long)((time - seconds) * 1e9);
  struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = seconds, .tv_nsec = nanoseconds}};
  return OUTCOME(utimensat(AT_FDCWD, path, times, 0));
}

intptr_t m3_names_resolve(const char *path, char **absolute) {
  *absolute = realpath(path, NULL);
  return *absolute ? 0 : -errno;
}

intptr_t m3_names_create_directory(const char *path) { return OUTCOME(mkdir(path, 0777)); }

intptr_t m3_names_delete_directory(const char *path) { return OUTCOME(rmdir(path)); }

intptr_t m3_names_open_directory(const char *path, DIR **stream) {
  *stream = opendir(path);
  return *stream ? dirfd(*stream) : -errno;
}

intptr_t m3_names_next_entry(DIR *stream, char **name) {
  errno = 0;
  struct dirent *entry = readdir(stream);
  *name = entry ? entry->d_name : NULL;
  return entry ? 0 : -errno;
}

void m3_names_close_directory(DIR *stream) { closedir(stream); }
