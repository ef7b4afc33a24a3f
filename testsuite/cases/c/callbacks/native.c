#include <pthread.h>

static pthread_t thread;
static pthread_barrier_t barrier;

void start_thread(void *(*work)(void *), void *data) {
  pthread_barrier_init(&barrier, NULL, 2);
  pthread_create(&thread, NULL, work, data);
}

void *join_thread(void) {
  void *result;
  pthread_join(thread, &result);
  return result;
}

void meet(void) { pthread_barrier_wait(&barrier); }

void twice(void (*work)(void)) {
  work();
  work();
}
