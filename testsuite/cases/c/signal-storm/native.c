#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

static atomic_bool is_over;
static pthread_t storm;
static pthread_key_t key;

/* The signal comes after all other destructors, in their last round. */
static void signal_at_the_end(void *rounds) {
  if ((size_t)rounds < PTHREAD_DESTRUCTOR_ITERATIONS)
    pthread_setspecific(key, (char *)rounds + 1);
  else
    raise(SIGUSR1);
}

static void *end_with_signal(void *unused) {
  pthread_setspecific(key, (void *)1);
  return unused;
}

static void *allocate(void *unused) {
  for (int i = 0; i < 500; i++) {
    void *volatile memory = malloc(5000); /* large enough to take a lock */
    free(memory);
  }
  return unused;
}

static void *take_second_signal(void *unused) {
  raise(SIGUSR2);
  while (!is_over) usleep(1000);
  return unused;
}

static pthread_t start_blocking_all_others(void) {
  sigset_t others, before;
  pthread_t thread;
  sigfillset(&others);
  sigdelset(&others, SIGUSR2);
  pthread_sigmask(SIG_SETMASK, &others, &before);
  pthread_create(&thread, NULL, take_second_signal, NULL);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return thread;
}

static void *rage(void *unused) {
  pthread_t blocker = start_blocking_all_others(), thread;
  for (int round = 0; !is_over; round++) {
    pthread_create(&thread, NULL, round % 4 ? allocate : end_with_signal, NULL);
    for (int i = 0; i < 4; i++) {
      if (round % 4) pthread_kill(thread, SIGUSR1);
      kill(getpid(), SIGUSR1);
      usleep(20);
    }
    pthread_join(thread, NULL);
  }
  pthread_join(blocker, NULL);
  return unused;
}

void start_storm(void (*first)(int), void (*second)(int)) {
  signal(SIGUSR1, first);
  signal(SIGUSR2, second);
  pthread_key_create(&key, signal_at_the_end);
  pthread_create(&storm, NULL, rage, NULL);
}

void end_storm(void) {
  is_over = true;
  pthread_join(storm, NULL);
}
