/* A signal handler calls the library while its thread is on the way in or out. */
#define _GNU_SOURCE
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>

#include "libwork.h"

static volatile sig_atomic_t signals;
static bool is_armed;

static void call_in(int number) {
  (void)number;
  Work_Nothing();
  signals++;
}

/* The library calls this one, as the first step in watching a thread. */
int pthread_sigmask(int how, const sigset_t *restrict mask, sigset_t *restrict before) {
  if (is_armed) {
    is_armed = false;
    raise(SIGALRM);
  }
  return (int)syscall(SYS_rt_sigprocmask, how, mask, before, _NSIG / 8);
}

static void *churn(void *unused) {
  printf("%d ", Work_Churn());
  return unused;
}

static void *make_first_call(void *unused) {
  is_armed = true;
  Work_Churn();
  printf("%d ", signals);
  /* This thread has left the library, so the collector must not wait for it. */
  sigset_t stop;
  sigemptyset(&stop);
  sigaddset(&stop, SIGURG);
  pthread_sigmask(SIG_BLOCK, &stop, NULL);
  pthread_t other;
  pthread_create(&other, NULL, churn, NULL);
  pthread_join(other, NULL);
  return unused;
}

int main(void) {
  work_start(0, NULL);
  signal(SIGALRM, call_in);
  pthread_t thread;
  pthread_create(&thread, NULL, make_first_call, NULL);
  pthread_join(thread, NULL);

  setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL);
  while (signals < 300) Work_Nothing();
  signal(SIGALRM, SIG_IGN);
  printf("done");
}
