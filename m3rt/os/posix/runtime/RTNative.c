/* The contracts are in RTNative.i3. */
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#include "RTStack.c"

#define INITIAL_EXEC __attribute__((tls_model("initial-exec")))

/* Debuggers pass it on in silence, and one that we did not send does no harm. */
#define STOP_SIGNAL SIGURG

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

/* Unlike a pthread_t, the kernel's ID can be used after the thread has ended. */
intptr_t RTNative__Self(void) { return syscall(SYS_gettid); }

void RTNative__Yield(void) { sched_yield(); }

void RTNative__ForbidCancellation(void) { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL); }

/* Thread-local state */

_Thread_local void *m3_buffer[2] INITIAL_EXEC;
static _Thread_local void *context INITIAL_EXEC;

void *RTNative__Buffer(void) { return m3_buffer; }

void *RTNative__Context(void) { return context; }

void RTNative__SetContext(void *value) { context = value; }

static pthread_key_t exit_key;
static void (*exit_handler)(void); /* NULL if there is no key */

static void on_thread_exit(void *value) {
  (void)value;
  exit_handler();
}

void RTNative__OnThreadExit(void (*handler)(void)) {
  if (pthread_key_create(&exit_key, on_thread_exit) == 0) exit_handler = handler;
}

void RTNative__AtThreadExit(void) {
  if (exit_handler) pthread_setspecific(exit_key, &exit_key);
}

/* Signals */

static void (*stop_handler)(void *, uintptr_t);
static void (*fault_handler)(uint8_t, void *);
static void (*_Atomic interrupt_handler)(void);

/* Of the C program around us, or of another library's runtime. Two signals
   may merge into one, so it gets them all. */
static struct sigaction earlier_stop;

/* 0 if it is not known. */
static uintptr_t stack_pointer(const ucontext_t *registers) {
  if (!registers) return 0; /* a handler that replaced ours has passed none on */
#if defined __x86_64__
  return (uintptr_t)registers->uc_mcontext.gregs[REG_RSP];
#elif defined __i386__
  return (uintptr_t)registers->uc_mcontext.gregs[REG_ESP];
#elif defined __aarch64__
  return registers->uc_mcontext.sp;
#elif defined __riscv
  return registers->uc_mcontext.__gregs[REG_SP];
#elif defined __s390x__
  return registers->uc_mcontext.gregs[15];
#else
  return 0;
#endif
}

static void on_stop(int number, siginfo_t *info, void *registers) {
  int saved = errno;
  void *top = NULL; /* the system has stored the registers above it */
  stop_handler(&top, stack_pointer(registers));
  errno = saved;
  if (earlier_stop.sa_handler == SIG_DFL || earlier_stop.sa_handler == SIG_IGN) return;
  if (earlier_stop.sa_flags & SA_SIGINFO)
    earlier_stop.sa_sigaction(number, info, registers);
  else
    earlier_stop.sa_handler(number);
}

void RTNative__OnStop(void (*handler)(void *, uintptr_t)) {
  sigaction(STOP_SIGNAL, NULL, &earlier_stop); /* first, since a signal may come at once */
  struct sigaction action = {.sa_sigaction = on_stop, .sa_flags = SA_SIGINFO | SA_RESTART};
  /* A host such as Go may run on stacks that have no room for a handler. A program of ours
     does without the signal stack if it can, since callgrind fails on one that lies higher. */
  bool is_hosted = !fault_handler;
  action.sa_flags |= is_hosted ? SA_ONSTACK : earlier_stop.sa_flags & SA_ONSTACK;
  /* No other handler may run in a stopped thread. sigfillset would leave out pthread_cancel's. */
  memset(&action.sa_mask, 0xff, sizeof action.sa_mask);
  stop_handler = handler;
  sigaction(STOP_SIGNAL, &action, NULL);
}

bool RTNative__Stop(intptr_t thread) {
  int saved = errno;
  bool has_ended = syscall(SYS_tgkill, getpid(), thread, STOP_SIGNAL) != 0 && errno == ESRCH;
  errno = saved;
  return !has_ended;
}

_Static_assert(sizeof(sigset_t) <= 16 * sizeof(int64_t), "a SignalMask has room for one");

void RTNative__HoldSignals(sigset_t *before) {
  /* To block one that the thread itself causes would end the process. */
  static const int exempt[] = {STOP_SIGNAL, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
  sigset_t held;
  sigfillset(&held);
  for (size_t i = 0; i < sizeof exempt / sizeof *exempt; i++) sigdelset(&held, exempt[i]);
  pthread_sigmask(SIG_BLOCK, &held, before);
}

void RTNative__RestoreSignals(const sigset_t *mask) { pthread_sigmask(SIG_SETMASK, mask, NULL); }

void RTNative__AllowStop(sigset_t *mask) { sigdelset(mask, STOP_SIGNAL); }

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
