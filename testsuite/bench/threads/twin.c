/* Threads: workers take ranges of numbers from a locked counter, and find the longest Collatz chain. */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>

enum { WORKERS = 4, LIMIT = 4000000, BATCH = 20 };

typedef struct { pthread_mutex_t mutex; long next, longest; } Job;

static long chain_length(uint64_t n) {
  long length = 1;
  for (; n != 1; length++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
  return length;
}

static void *work(void *argument) {
  Job *job = argument;
  for (long longest = 0;;) {
    pthread_mutex_lock(&job->mutex);
    if (longest > job->longest) job->longest = longest;
    long first = job->next;
    if (first <= LIMIT) job->next += BATCH;
    pthread_mutex_unlock(&job->mutex);
    if (first > LIMIT) return NULL;
    for (long n = first; n < first + BATCH; n++) {
      long length = chain_length(n);
      if (length > longest) longest = length;
    }
  }
}

int main(void) {
  Job job = {PTHREAD_MUTEX_INITIALIZER, 1, 0};
  pthread_t threads[WORKERS];
  for (int i = 0; i < WORKERS; i++)
    if (pthread_create(&threads[i], NULL, work, &job) != 0) return 1;
  for (int i = 0; i < WORKERS; i++) pthread_join(threads[i], NULL);
  printf("longest %ld\n", job.longest);
}
