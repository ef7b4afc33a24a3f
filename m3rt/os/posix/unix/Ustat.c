/* The system's struct stat, converted to the record of Ustat.i3. */
#define _GNU_SOURCE
#include <stdint.h>
#include <sys/stat.h>

#define EXPORT(name) const int m3_##name = name

EXPORT(S_IFMT); EXPORT(S_IFREG); EXPORT(S_IFDIR); EXPORT(S_IFLNK); EXPORT(S_IFIFO);
EXPORT(S_IFSOCK); EXPORT(S_IFCHR); EXPORT(S_IFBLK);

struct portable_stat {
  int64_t dev, ino, mtime, nlink, rdev, size;
  intptr_t flags, gid, mode, uid;
};

static int convert(const struct stat *own, struct portable_stat *out) {
  *out = (struct portable_stat){own->st_dev,  own->st_ino, own->st_mtime, own->st_nlink,
                                own->st_rdev, own->st_size, 0,            own->st_gid,
                                own->st_mode, own->st_uid};
  return 0;
}

int m3_unix_stat(const char *path, struct portable_stat *out) {
  struct stat own;
  return stat(path, &own) < 0 ? -1 : convert(&own, out);
}

int m3_unix_lstat(const char *path, struct portable_stat *out) {
  struct stat own;
  return lstat(path, &own) < 0 ? -1 : convert(&own, out);
}

int m3_unix_fstat(int fd, struct portable_stat *out) {
  struct stat own;
  return fstat(fd, &own) < 0 ? -1 : convert(&own, out);
}
