/* System calls on processes; PosixProcess.i3 has their contracts. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STANDARD_FILES = 3, REPORT = STANDARD_FILES };

const intptr_t m3_process_broken_pipe = EPIPE;
const intptr_t m3_process_not_found = ENOENT;
const intptr_t m3_process_not_permitted = EACCES;
const intptr_t m3_process_unknown_format = ENOEXEC;
const intptr_t m3_process_bad_descriptor = EBADF;

/* What the child is to become. It copies its files from above the standard ones, so that
   installing one cannot overwrite the source of another. */
struct plan {
  const char *path, *directory;
  char **arguments, **environment;
  int files[STANDARD_FILES + 1]; /* -1 for none; the last is where to report failure */
};

static void close_from(int first) {
#ifdef SYS_close_range
  if (syscall(SYS_close_range, first, ~0U, 0) == 0) return;
#endif
  for (int fd = first, limit = getdtablesize(); fd < limit; fd++) close(fd);
}

static void forget_signals(void) {
  struct sigaction action, standard = {.sa_handler = SIG_DFL};
  for (int signal = 1; signal < NSIG; signal++)
    if (sigaction(signal, NULL, &action) == 0 && action.sa_handler != SIG_IGN)
      sigaction(signal, &standard, NULL);
  sigemptyset(&action.sa_mask);
  sigprocmask(SIG_SETMASK, &action.sa_mask, NULL);
}

/* The child shares the memory of a parent whose other threads run on, so it makes nothing but
   system calls. */
static _Noreturn __attribute__((noinline)) void become(const struct plan *plan) {
  int report = plan->files[REPORT], ok = 1;
  for (int fd = 0; ok && fd < STANDARD_FILES; fd++) {
    if (plan->files[fd] < 0) close(fd);
    ok = plan->files[fd] < 0 || dup2(plan->files[fd], fd) >= 0;
  }
  if (ok && dup3(report, REPORT, O_CLOEXEC) >= 0) {
    report = REPORT;
    close_from(REPORT + 1);
    forget_signals();
    if (!plan->directory || chdir(plan->directory) == 0)
      execve(plan->path, plan->arguments, plan->environment);
  }
  int error = errno;
  _exit(write(report, &error, sizeof error) < 0 ? 126 : 127);
}

static __attribute__((noinline)) intptr_t start(const struct plan *plan) {
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before); /* none of our handlers may run in the child */
  pid_t child = vfork();
  if (child == 0) become(plan);
  intptr_t result = child < 0 ? -errno : child;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return result;
}

/* Not posix_spawn, which under emulators cannot tell that the exec failed. Here the child reports
   through a pipe, which a successful exec closes. */
intptr_t m3_process_spawn(const char *path, char **arguments, char **environment,
                          const char *directory, intptr_t in, intptr_t out, intptr_t err) {
  struct plan plan = {path, directory, arguments, environment ? environment : environ, {0}};
  int report[2], error;
  if (pipe2(report, O_CLOEXEC) < 0) return -errno;

  const int originals[] = {in, out, err, report[1]};
  intptr_t result = 0;
  for (int i = 0; i <= REPORT; i++) {
    plan.files[i] = originals[i] < 0 ? -1 : fcntl(originals[i], F_DUPFD_CLOEXEC, REPORT + 1);
    if (originals[i] >= 0 && plan.files[i] < 0) result = -errno;
  }
  close(report[1]);
  if (result == 0) result = start(&plan);
  for (int i = 0; i <= REPORT; i++)
    if (plan.files[i] >= 0) close(plan.files[i]);

  if (result > 0 && TEMP_FAILURE_RETRY(read(report[0], &error, sizeof error)) == sizeof error) {
    TEMP_FAILURE_RETRY(waitpid(result, NULL, 0));
    result = -error;
  }
  close(report[0]);
  return result;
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

void m3_process_die_of_broken_pipe(void) {
  signal(SIGPIPE, SIG_DFL);
  raise(SIGPIPE);
}
