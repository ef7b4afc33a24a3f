#include <pthread.h>

void run_in_thread(void *(*body)(void *), void *argument) {
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 512 * 1024);
  pthread_create(&thread, &attributes, body, argument);
  pthread_join(thread, NULL);
}
