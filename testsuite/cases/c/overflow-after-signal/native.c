#include <pthread.h>
#include <signal.h>
#include <stddef.h>

static void (*body)(void);

static void *start(void *unused) {
  raise(SIGUSR1);
  body();
  return unused;
}

void run_after_signal(void (*handler)(int), void (*afterwards)(void)) {
  pthread_attr_t attributes;
  pthread_t thread;
  signal(SIGUSR1, handler);
  body = afterwards;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 512 * 1024);
  pthread_create(&thread, &attributes, start, NULL);
  pthread_join(thread, NULL);
}
