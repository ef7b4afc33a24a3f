/* The contracts are in RTNative.i3. */
#define _GNU_SOURCE
#include <fenv.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/resource.h>

#define INITIAL_EXEC __attribute__((tls_model("initial-exec")))
#define NOINLINE __attribute__((noinline))

/* Debuggers pass it on in silence, and one that we did not send does no harm. */
#define STOP_SIGNAL SIGURG

enum { SIGNAL_STACK_BYTES = 128 * 1024, GUARD_BYTES = 64 * 1024 };

_Static_assert(sizeof(pthread_t) == sizeof(void *), "a Handle is one address");

bool RTNative__Spawn(void *(*entry)(void *), void *argument, size_t stack_bytes) {
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes) != 0) return false;
  fenv_t mine; /* a new thread inherits it, but is to start with the default */
  fegetenv(&mine);
  fesetenv(FE_DFL_ENV);
  bool started = pthread_attr_setstacksize(&attributes, stack_bytes) == 0 &&
                 pthread_attr_setguardsize(&attributes, GUARD_BYTES) == 0 &&
                 pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED) == 0 &&
                 pthread_create(&thread, &attributes, entry, argument) == 0;
  fesetenv(&mine);
  pthread_attr_destroy(&attributes);
  return started;
}

void *RTNative__Self(void) { return (void *)pthread_self(); }

void RTNative__Yield(void) { sched_yield(); }

/* Thread-local state */

_Thread_local void *m3_buffer[2] INITIAL_EXEC;
static _Thread_local void *context INITIAL_EXEC;

void *RTNative__Buffer(void) { return m3_buffer; }

void *RTNative__Context(void) { return context; }

void RTNative__SetContext(void *value) { context = value; }

void RTNative__AtThreadExit(void (*p)(void *), void *argument) {
  static pthread_key_t key;
  static bool have_key;
  if (!have_key) have_key = pthread_key_create(&key, p) == 0;
  if (have_key) pthread_setspecific(key, argument);
}

/* Stacks */

NOINLINE void RTNative__Run(void (*body)(void *, void *), void *argument) {
  _Alignas(16) char signal_stack[SIGNAL_STACK_BYTES];
  sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
  body(argument, signal_stack);
  sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
}

intptr_t RTNative__MainStackBytes(void) {
  const rlim_t most = sizeof(void *) == 4 ? 1ull << 30 : 1ull << 38;
  struct rlimit limit;
  bool known = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < most;
  return (intptr_t)(known ? limit.rlim_cur : most);
}

bool RTNative__GetStack(void **low, size_t *bytes) {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return false;
  bool found = pthread_attr_getstack(&attributes, low, bytes) == 0;
  pthread_attr_destroy(&attributes);
  return found;
}

NOINLINE void RTNative__ProbeStack(void) {
  volatile char room[16 * 1024];
  for (size_t end = sizeof room; end > 0; end -= 4096) room[end - 4096] = 0;
  (void)room[0];
}

NOINLINE static void call_with_stack_top(void (*p)(void *)) {
  void *top = NULL;
  p(&top);
}

/* Unlike setjmp, the builtin stores every callee-saved register unscrambled. */
NOINLINE void RTNative__SpillRegisters(void (*p)(void *)) {
  __builtin_unwind_init();
  call_with_stack_top(p);
  __asm__ volatile("" ::: "memory"); /* a tail call would pop them first */
}

/* Signals */

static void (*stop_handler)(void *);
static void (*fault_handler)(uint8_t, void *);
static void (*_Atomic interrupt_handler)(void);

/* Of the C program around us, or of another library's runtime. Two signals
   may merge into one, so it gets them all. */
static struct sigaction earlier_stop;

static void on_stop(int number, siginfo_t *info, void *registers) {
  call_with_stack_top(stop_handler);
  if (earlier_stop.sa_handler == SIG_DFL || earlier_stop.sa_handler == SIG_IGN) return;
  if (earlier_stop.sa_flags & SA_SIGINFO)
    earlier_stop.sa_sigaction(number, info, registers);
  else
    earlier_stop.sa_handler(number);
}

void RTNative__OnStop(void (*handler)(void *)) {
  struct sigaction action = {.sa_sigaction = on_stop, .sa_flags = SA_SIGINFO | SA_RESTART};
  sigfillset(&action.sa_mask); /* no other handler may run in a stopped thread */
  stop_handler = handler;
  sigaction(STOP_SIGNAL, &action, &earlier_stop);
}

bool RTNative__Stop(void *thread) { return pthread_kill((pthread_t)thread, STOP_SIGNAL) == 0; }

void RTNative__AllowStop(void) {
  sigset_t set;
  sigemptyset(&set);
  sigaddset(&set, STOP_SIGNAL);
  pthread_sigmask(SIG_UNBLOCK, &set, NULL);
}

static void on_fault(int number, siginfo_t *info, void *registers) {
  enum { MEMORY, NO_ROOM_FOR_SIGNAL, ARITHMETIC, INSTRUCTION };
  (void)registers;
  if (info->si_code <= 0) { /* sent by a process: no fault of the program's */
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  fault_handler(number == SIGFPE             ? ARITHMETIC
                : number == SIGILL           ? INSTRUCTION
                : info->si_code == SI_KERNEL ? NO_ROOM_FOR_SIGNAL
                                             : MEMORY,
                info->si_addr);
}

void RTNative__OnFault(void (*handler)(uint8_t, void *)) {
  struct sigaction action = {.sa_sigaction = on_fault,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  fault_handler = handler;
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
  sigaction(SIGFPE, &action, NULL);
  sigaction(SIGILL, &action, NULL);
}

static void on_interrupt(int number) {
  (void)number;
  interrupt_handler();
}

void RTNative__OnInterrupt(void (*handler)(void)) {
  struct sigaction action = {.sa_handler = handler ? on_interrupt : SIG_DFL,
                             .sa_flags = SA_RESTART};
  if (handler) interrupt_handler = handler;
  sigaction(SIGINT, &action, NULL);
}
