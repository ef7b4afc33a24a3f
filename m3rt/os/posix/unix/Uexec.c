/* See Uexec.i3. */
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <sys/wait.h>

const int m3_WNOHANG = WNOHANG;

intptr_t m3_unix_waitpid(intptr_t id, int *status, int options) { return waitpid(id, status, options); }

void m3_unix_repack_status(int *status) {
  if (WIFEXITED(*status)) {
    *status = WEXITSTATUS(*status);
  } else {
    *status = WTERMSIG(*status) << 8 | (WCOREDUMP(*status) ? 1 << 15 : 0);
  }
}
