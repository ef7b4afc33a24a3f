/* The system's struct passwd, converted to the record of Upwd.i3. */
#define _GNU_SOURCE
#include <pwd.h>
#include <stddef.h>
#include <stdint.h>

struct portable_user {
  char *name, *password;
  intptr_t id;
};

static _Thread_local char strings[2048];

static struct portable_user *convert(const struct passwd *found) {
  static _Thread_local struct portable_user user;
  if (!found) return NULL;
  user = (struct portable_user){found->pw_name, found->pw_passwd, found->pw_uid};
  return &user;
}

struct portable_user *m3_unix_getpwuid(intptr_t id) {
  struct passwd storage, *found = NULL;
  getpwuid_r(id, &storage, strings, sizeof strings, &found);
  return convert(found);
}

struct portable_user *m3_unix_getpwnam(const char *name) {
  struct passwd storage, *found = NULL;
  getpwnam_r(name, &storage, strings, sizeof strings, &found);
  return convert(found);
}
