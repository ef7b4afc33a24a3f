/* The C that nearly every program needs. It is compiled as one file, since starting
   the compiler and reading the system's headers take longer than most of these do. */

#define _GNU_SOURCE

#include "FloatModeC.c"
#include "c/Cerrno.c"
#include "files/PosixFile.c"
#include "process/PosixProcess.c"
#include "runtime/RTImage.c"
#include "runtime/RTNative.c"
#include "runtime/RTOS.c"
#include "runtime/RTRaised.c"
#include "runtime/RTSync.c"
#include "runtime/RTUnwind.c"
#include "runtime/RTWords.c"
