#include <ucontext.h>

void on_another_stack(void (*body)(void)) {
  static char memory[256 * 1024];
  ucontext_t caller, callee;
  getcontext(&callee);
  callee.uc_stack = (stack_t){.ss_sp = memory, .ss_size = sizeof memory};
  callee.uc_link = &caller;
  makecontext(&callee, body, 0);
  swapcontext(&caller, &callee);
}
