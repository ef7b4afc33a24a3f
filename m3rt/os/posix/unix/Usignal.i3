INTERFACE Usignal;
(* Sending signals, and the constants of C's <signal.h>, which are not to be
   assigned. "Csignal" installs handlers. *)

FROM Ctypes IMPORT const_int, int;
FROM Utypes IMPORT pid_t;

TYPE
  siginfo_t_star = ADDRESS;
  SignalHandler = PROCEDURE (sig: int);
  SignalActionHandler = PROCEDURE (sig: int; sip: siginfo_t_star; uap: ADDRESS);

<*EXTERNAL m3_unix_kill*> PROCEDURE kill (pid: pid_t; sig: int): int;

<*EXTERNAL m3_NSIG*> VAR NSIG: const_int;
<*EXTERNAL m3_SA_NOCLDSTOP*> VAR SA_NOCLDSTOP: const_int;
<*EXTERNAL m3_SA_RESETHAND*> VAR SA_RESETHAND: const_int;
<*EXTERNAL m3_SA_RESTART*> VAR SA_RESTART: const_int;
<*EXTERNAL m3_SIGABRT*> VAR SIGABRT: const_int;
<*EXTERNAL m3_SIGALRM*> VAR SIGALRM: const_int;
<*EXTERNAL m3_SIGBUS*> VAR SIGBUS: const_int;
<*EXTERNAL m3_SIGCHLD*> VAR SIGCHLD: const_int;
<*EXTERNAL m3_SIGCLD*> VAR SIGCLD: const_int;
<*EXTERNAL m3_SIGCONT*> VAR SIGCONT: const_int;
<*EXTERNAL m3_SIGFPE*> VAR SIGFPE: const_int;
<*EXTERNAL m3_SIGHUP*> VAR SIGHUP: const_int;
<*EXTERNAL m3_SIGILL*> VAR SIGILL: const_int;
<*EXTERNAL m3_SIGINT*> VAR SIGINT: const_int;
<*EXTERNAL m3_SIGIO*> VAR SIGIO: const_int;
<*EXTERNAL m3_SIGIOT*> VAR SIGIOT: const_int;
<*EXTERNAL m3_SIGKILL*> VAR SIGKILL: const_int;
<*EXTERNAL m3_SIGPIPE*> VAR SIGPIPE: const_int;
<*EXTERNAL m3_SIGPOLL*> VAR SIGPOLL: const_int;
<*EXTERNAL m3_SIGPROF*> VAR SIGPROF: const_int;
<*EXTERNAL m3_SIGQUIT*> VAR SIGQUIT: const_int;
<*EXTERNAL m3_SIGSEGV*> VAR SIGSEGV: const_int;
<*EXTERNAL m3_SIGSTOP*> VAR SIGSTOP: const_int;
<*EXTERNAL m3_SIGSYS*> VAR SIGSYS: const_int;
<*EXTERNAL m3_SIGTERM*> VAR SIGTERM: const_int;
<*EXTERNAL m3_SIGTRAP*> VAR SIGTRAP: const_int;
<*EXTERNAL m3_SIGTSTP*> VAR SIGTSTP: const_int;
<*EXTERNAL m3_SIGTTIN*> VAR SIGTTIN: const_int;
<*EXTERNAL m3_SIGTTOU*> VAR SIGTTOU: const_int;
<*EXTERNAL m3_SIGURG*> VAR SIGURG: const_int;
<*EXTERNAL m3_SIGUSR1*> VAR SIGUSR1: const_int;
<*EXTERNAL m3_SIGUSR2*> VAR SIGUSR2: const_int;
<*EXTERNAL m3_SIGVTALRM*> VAR SIGVTALRM: const_int;
<*EXTERNAL m3_SIGWINCH*> VAR SIGWINCH: const_int;
<*EXTERNAL m3_SIGXCPU*> VAR SIGXCPU: const_int;
<*EXTERNAL m3_SIGXFSZ*> VAR SIGXFSZ: const_int;
<*EXTERNAL m3_SIG_BLOCK*> VAR SIG_BLOCK: const_int;
<*EXTERNAL m3_SIG_SETMASK*> VAR SIG_SETMASK: const_int;
<*EXTERNAL m3_SIG_UNBLOCK*> VAR SIG_UNBLOCK: const_int;

END Usignal.
