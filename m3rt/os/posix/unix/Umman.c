/* See Umman.i3. */
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <sys/mman.h>

#define EXPORT(name) const int m3_##name = name

EXPORT(PROT_NONE); EXPORT(PROT_READ); EXPORT(PROT_WRITE); EXPORT(PROT_EXEC);
EXPORT(MAP_ANON); EXPORT(MAP_FILE); EXPORT(MAP_FIXED); EXPORT(MAP_NORESERVE); EXPORT(MAP_PRIVATE);
EXPORT(MAP_SHARED); EXPORT(MAP_STACK);

void *m3_unix_mmap(void *address, size_t length, int protection, int flags, int fd, int64_t offset) {
  return mmap(address, length, protection, flags, fd, offset);
}
