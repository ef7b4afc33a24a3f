/* What the C sources of packages written for CM3 expect of "m3core.h": the
   common system headers, C names for Modula-3's types, and a few macros. */
#ifndef INCLUDED_M3CORE_H
#define INCLUDED_M3CORE_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <pthread.h>
#include <pwd.h>
#include <semaphore.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/types.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utime.h>

typedef intptr_t INTEGER;
typedef uintptr_t WORD_T;
typedef int64_t LONGINT;
typedef unsigned char BOOLEAN;
typedef float REAL;
typedef double LONGREAL, EXTENDED;
typedef char *ADDRESS;
typedef ADDRESS TEXT, MUTEX;

typedef int8_t INT8;
typedef int16_t INT16;
typedef int32_t INT32;
typedef int64_t INT64;
typedef uint8_t UINT8;
typedef uint16_t UINT16;
typedef uint32_t UINT32;
typedef uint64_t UINT64;
typedef int BOOL;
typedef socklen_t m3c_socklen_t;

/* As in C++, these structs go by their tags alone. */
#define STRUCT_TYPEDEF(tag) typedef struct tag tag;
STRUCT_TYPEDEF(addrinfo)
STRUCT_TYPEDEF(dirent)
STRUCT_TYPEDEF(group)
STRUCT_TYPEDEF(hostent)
STRUCT_TYPEDEF(in_addr)
STRUCT_TYPEDEF(in6_addr)
STRUCT_TYPEDEF(passwd)
STRUCT_TYPEDEF(sockaddr)
STRUCT_TYPEDEF(sockaddr_in)
STRUCT_TYPEDEF(sockaddr_in6)
STRUCT_TYPEDEF(sockaddr_un)
STRUCT_TYPEDEF(timespec)
STRUCT_TYPEDEF(timeval)

enum { FALSE, TRUE };

/* Only Windows has several calling conventions. */
#define __cdecl
#define __stdcall

#ifdef __cplusplus
#define M3_EXTERNC_BEGIN extern "C" {
#define M3_EXTERNC_END }
#define EXTERN_CONST extern const
#else
#define M3_EXTERNC_BEGIN
#define M3_EXTERNC_END
#define EXTERN_CONST const
#endif
#define M3_EXTERN_C_BEGIN M3_EXTERNC_BEGIN
#define M3_EXTERN_C_END M3_EXTERNC_END

#define M3_STATIC_ASSERT(condition) static_assert(condition, #condition)
#define M3_FIELD_SIZE(type, field) sizeof(((type *)0)->field)
#define M3_NO_INLINE __attribute__((noinline))
#define ZeroMemory(start, bytes) memset(start, 0, bytes)
#define ZERO_MEMORY(variable) ZeroMemory(&(variable), sizeof(variable))

M3_EXTERNC_BEGIN

/* M3toC.i3 has the contracts. Some unit of the program must import it. */
char *M3toC__CopyTtoS(TEXT text);
void M3toC__FreeCopiedS(const char *string);
const char *M3toC__SharedTtoS(TEXT text);
void M3toC__FreeSharedS(TEXT text, const char *string);
const char *M3toC__FlatTtoS(TEXT text);
TEXT M3toC__CopyStoT(const char *string);
TEXT M3toC__StoT(const char *string);

M3_EXTERNC_END

/* These guard C code against user-level threads. Ours are the system's. */
#define Scheduler__DisableSwitching() ((void)0)
#define Scheduler__EnableSwitching() ((void)0)

#endif
