/* The system's struct hostent, converted to the record of Unetdb.i3. */
#define _DEFAULT_SOURCE
#include <netdb.h>
#include <stddef.h>

const int m3_NO_ADDRESS = NO_ADDRESS, m3_NO_RECOVERY = NO_RECOVERY, m3_TRY_AGAIN = TRY_AGAIN;

struct portable_host {
  char **addresses, **aliases, *name;
  int family, address_length;
};

static struct portable_host *convert(const struct hostent *own, struct portable_host *out) {
  if (!own) return NULL;
  *out = (struct portable_host){own->h_addr_list, own->h_aliases, own->h_name, own->h_addrtype, own->h_length};
  return out;
}

struct portable_host *m3_unix_gethostbyname(const char *name, struct portable_host *out) {
  return convert(gethostbyname(name), out);
}

struct portable_host *m3_unix_gethostbyaddr(const char *address, int length, int family, struct portable_host *out) {
  return convert(gethostbyaddr(address, length, family), out);
}
