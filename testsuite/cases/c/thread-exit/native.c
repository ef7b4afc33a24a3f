#include <pthread.h>
#include <stddef.h>

void run_in_thread(void *(*body)(void *)) {
  pthread_t thread;
  pthread_create(&thread, NULL, body, NULL);
  pthread_join(thread, NULL);
}

void call(void (*body)(void)) { body(); }

void exit_thread(void) { pthread_exit(NULL); }
