#include <pthread.h>
#include <signal.h>
#include <stddef.h>
#include <stdlib.h>

enum { BYTES = 256 * 1024 };

static void ignore(int number) { (void)number; }

/* The collector's handler keeps this flag, and so runs on the signal stack too. */
__attribute__((constructor)) static void handle_first(void) {
  sigaction(SIGURG, &(struct sigaction){.sa_handler = ignore, .sa_flags = SA_ONSTACK}, NULL);
}

void take_signal(int is_second, void (*handler)(int)) {
  int number = is_second ? SIGUSR2 : SIGUSR1;
  sigaction(number, &(struct sigaction){.sa_handler = handler, .sa_flags = SA_ONSTACK}, NULL);
  raise(number);
}

static void with_signal_stack(stack_t stack, void (*body)(void)) {
  stack_t before;
  sigaltstack(&stack, &before);
  body();
  sigaltstack(&before, NULL);
}

void with_none(void (*body)(void)) { with_signal_stack((stack_t){.ss_flags = SS_DISABLE}, body); }

void with_allocated(void (*body)(void)) {
  void *memory = malloc(BYTES);
  with_signal_stack((stack_t){.ss_sp = memory, .ss_size = BYTES}, body);
  free(memory);
}

void with_local(void (*body)(void)) {
  char memory[BYTES];
  with_signal_stack((stack_t){.ss_sp = memory, .ss_size = BYTES}, body);
}

void run_in_thread(void *(*body)(void *)) {
  pthread_t thread;
  pthread_create(&thread, NULL, body, NULL);
  pthread_join(thread, NULL);
}
