/* The system's struct group, converted to the record of Ugrp.i3. */
#define _DEFAULT_SOURCE
#include <grp.h>
#include <stddef.h>
#include <stdint.h>

struct portable_group {
  char **members, *name;
  intptr_t id;
};

static struct portable_group *convert(const struct group *own, struct portable_group *out) {
  if (!own) return NULL;
  *out = (struct portable_group){own->gr_mem, own->gr_name, own->gr_gid};
  return out;
}

struct portable_group *m3_unix_getgrgid(struct portable_group *out, intptr_t id) { return convert(getgrgid(id), out); }

struct portable_group *m3_unix_getgrnam(struct portable_group *out, const char *name) {
  return convert(getgrnam(name), out);
}

struct portable_group *m3_unix_getgrent(struct portable_group *out) { return convert(getgrent(), out); }
