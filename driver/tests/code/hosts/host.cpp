// Leaves the library by an exception and by ending threads, and calls it from a signal stack.
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include <cstdio>
#include <thread>

#include "libwork.h"

static void cancel_myself() {
  pthread_cancel(pthread_self());
  pause();
}

static void churn(int) { std::printf("%d ", Work_Churn()); }

static void take_signal() {
  static char memory[256 * 1024];
  stack_t stack = {memory, 0, sizeof memory};
  sigaltstack(&stack, nullptr);
  struct sigaction action = {};
  action.sa_handler = churn;
  action.sa_flags = SA_ONSTACK;
  sigaction(SIGUSR1, &action, nullptr);
  raise(SIGUSR1);
}

int main() {
  work_start(0, nullptr);
  try {
    Work_Locked([] { throw 7; });
  } catch (int thrown) {
    std::printf("%d ", thrown);
  }
  // This thread has left the library, so the collector must not wait for it.
  sigset_t stop;
  sigemptyset(&stop);
  sigaddset(&stop, SIGURG);
  pthread_sigmask(SIG_BLOCK, &stop, nullptr);
  std::thread(Work_Locked, [] { pthread_exit(nullptr); }).join();
  std::thread(Work_Locked, cancel_myself).join();
  std::thread(take_signal).join();
  std::thread(Work_Locked, take_signal).join();
  std::printf("%d", static_cast<int>(Work_Calls()));
}
