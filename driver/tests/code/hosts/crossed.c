/* Two threads are each inside both libraries, and each collects for the one that it entered last. */
#include <pthread.h>
#include <stdio.h>

#include "libone.h"
#include "libtwo.h"

enum { ROUNDS = 10000 };

static pthread_barrier_t both_inside;

static void collect_for_one(void) {
  pthread_barrier_wait(&both_inside);
  for (int i = 0; i < ROUNDS; i++) One_Collect();
}

static void collect_for_two(void) {
  pthread_barrier_wait(&both_inside);
  for (int i = 0; i < ROUNDS; i++) Two_Collect();
}

static void *other(void *argument) {
  Two_Call(collect_for_one);
  return argument;
}

int main(void) {
  pthread_t thread;
  one_start(0, NULL);
  two_start(0, NULL);
  pthread_barrier_init(&both_inside, NULL, 2);
  pthread_create(&thread, NULL, other, NULL);
  One_Call(collect_for_two);
  pthread_join(thread, NULL);
  printf("done");
}
