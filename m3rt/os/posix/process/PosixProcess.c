/* System calls on processes; PosixProcess.i3 has their contracts. */
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdint.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STANDARD_FILES = 3 };

const intptr_t m3_process_not_found = ENOENT;
const intptr_t m3_process_not_permitted = EACCES;
const intptr_t m3_process_unknown_format = ENOEXEC;
const intptr_t m3_process_bad_descriptor = EBADF;

/* Each file goes by way of a copy above the standard ones, so that installing one cannot
   overwrite the source of another. The caller closes the copies. */
static int plan_files(posix_spawn_file_actions_t *plan, const int *files, int *copies) {
  for (int fd = 0; fd < STANDARD_FILES; fd++) {
    if (files[fd] >= 0 && (copies[fd] = fcntl(files[fd], F_DUPFD_CLOEXEC, STANDARD_FILES)) < 0)
      return errno;
    int error = files[fd] < 0 ? posix_spawn_file_actions_addclose(plan, fd)
                              : posix_spawn_file_actions_adddup2(plan, copies[fd], fd);
    if (error) return error;
  }
#if __GLIBC__ > 2 || (__GLIBC__ == 2 && __GLIBC_MINOR__ >= 34)
  return posix_spawn_file_actions_addclosefrom_np(plan, STANDARD_FILES);
#else
  return 0; /* The library's own descriptors still close on exec. */
#endif
}

static int plan_signals(posix_spawnattr_t *attributes) {
  sigset_t none;
  sigemptyset(&none);
  int error = posix_spawnattr_setsigmask(attributes, &none);
  return error ? error : posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGMASK);
}

/* posix_spawn runs none of our code in the child, so other threads' locks cannot hurt it. */
intptr_t m3_process_spawn(const char *path, char **arguments, char **environment,
                          const char *directory, intptr_t in, intptr_t out, intptr_t err) {
  int files[] = {in, out, err}, copies[] = {-1, -1, -1};
  posix_spawn_file_actions_t plan;
  posix_spawnattr_t attributes;
  pid_t child = 0;

  posix_spawn_file_actions_init(&plan);
  posix_spawnattr_init(&attributes);
  int error = plan_files(&plan, files, copies);
  if (!error) error = plan_signals(&attributes);
  if (!error && directory) error = posix_spawn_file_actions_addchdir_np(&plan, directory);
  if (!environment) environment = environ;
  if (!error) error = posix_spawn(&child, path, &plan, &attributes, arguments, environment);

  for (int fd = 0; fd < STANDARD_FILES; fd++)
    if (copies[fd] >= 0) close(copies[fd]);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&plan);
  return error ? -error : child;
}

intptr_t m3_process_executable(const char *path) {
  struct stat file;
  if (stat(path, &file) < 0) return -errno;
  return S_ISREG(file.st_mode) && faccessat(AT_FDCWD, path, X_OK, AT_EACCESS) == 0 ? 0 : -EACCES;
}

intptr_t m3_process_wait(intptr_t id) {
  int status;
  if (TEMP_FAILURE_RETRY(waitpid(id, &status, 0)) < 0) return -errno;
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  return WTERMSIG(status) << 8 | (WCOREDUMP(status) ? 1 << 15 : 0);
}

intptr_t m3_process_id(void) { return getpid(); }

intptr_t m3_process_directory(char **path) {
  *path = getcwd(NULL, 0);
  return *path ? 0 : -errno;
}

intptr_t m3_process_set_directory(const char *path) { return chdir(path) < 0 ? -errno : 0; }

char *m3_process_environment(intptr_t n) { return environ ? environ[n] : NULL; }
