#define _GNU_SOURCE
#include <signal.h>
#include <stddef.h>
#include <sys/resource.h>
#include <sys/time.h>

void hardship_limit_files(ptrdiff_t bytes) {
  struct rlimit limit;
  signal(SIGXFSZ, SIG_IGN);
  getrlimit(RLIMIT_FSIZE, &limit);
  limit.rlim_cur = bytes < 0 ? limit.rlim_max : (rlim_t)bytes;
  setrlimit(RLIMIT_FSIZE, &limit);
}

static void do_nothing(int signal) { (void)signal; }

void hardship_interrupt(ptrdiff_t microseconds) {
  struct sigaction without_restart = {.sa_handler = do_nothing};
  struct itimerval timer = {{0, microseconds}, {0, microseconds}};
  sigaction(SIGALRM, &without_restart, NULL);
  setitimer(ITIMER_REAL, &timer, NULL);
}
