#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t forks;

static void fork_and_wait(int number) {
  (void)number;
  pid_t child = fork();
  if (child == 0) _exit(0);
  waitpid(child, NULL, 0);
}

static void signal_in_first_fork(void) {
  if (++forks == 1) raise(SIGUSR1);
}

/* It is registered before the runtime's, and so runs while that holds the heap lock. */
__attribute__((constructor)) static void register_first(void) { pthread_atfork(NULL, signal_in_first_fork, NULL); }

intptr_t fork_twice(void) {
  signal(SIGUSR1, fork_and_wait);
  fork_and_wait(0);
  return forks;
}
