/* Facts about the machine and the user; PosixHost.i3 has the contract. */
#define _GNU_SOURCE
#include <pwd.h>
#include <stdint.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

enum { HOST_NAME, ARCHITECTURE, SYSTEM_NAME, SYSTEM_VERSION, USER_NAME, USER_HOME };

char *m3_host_fact(intptr_t fact) {
  if (fact >= USER_NAME) {
    struct passwd storage, *user = NULL;
    char strings[16384];
    getpwuid_r(geteuid(), &storage, strings, sizeof strings, &user);
    return user ? strdup(fact == USER_NAME ? user->pw_name : user->pw_dir) : NULL;
  }
  struct utsname host;
  const char *facts[] = {host.nodename, host.machine, host.sysname, host.release};
  return uname(&host) < 0 ? NULL : strdup(facts[fact]);
}
