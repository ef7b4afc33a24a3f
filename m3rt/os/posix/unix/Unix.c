/* The constants of Unix.i3, and those of its calls that are variadic in C or have types whose
   widths vary. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define EXPORT(name) const int m3_##name = name

EXPORT(F_OK); EXPORT(R_OK); EXPORT(W_OK); EXPORT(X_OK); EXPORT(O_RDONLY); EXPORT(O_WRONLY);
EXPORT(O_RDWR); EXPORT(O_CREAT); EXPORT(O_EXCL); EXPORT(O_TRUNC); EXPORT(O_APPEND);
EXPORT(O_NONBLOCK); EXPORT(O_NDELAY); EXPORT(F_DUPFD); EXPORT(F_GETFD); EXPORT(F_SETFD);
EXPORT(FD_CLOEXEC); EXPORT(F_GETFL); EXPORT(F_SETFL); EXPORT(F_GETOWN); EXPORT(F_SETOWN);
EXPORT(F_GETLK); EXPORT(F_SETLK); EXPORT(F_SETLKW); EXPORT(F_RDLCK); EXPORT(F_WRLCK);
EXPORT(F_UNLCK);

EXPORT(FIONREAD); EXPORT(BS0); EXPORT(BS1); EXPORT(CR0); EXPORT(CR1); EXPORT(CR2); EXPORT(CR3);
EXPORT(ECHO); EXPORT(FF0); EXPORT(FF1); EXPORT(FLUSHO); EXPORT(NL0); EXPORT(NL1); EXPORT(NOFLSH);
EXPORT(PENDIN); EXPORT(TAB0); EXPORT(TAB1); EXPORT(TAB2); EXPORT(TIOCCBRK); EXPORT(TIOCCONS);
EXPORT(TIOCEXCL); EXPORT(TIOCGETD); EXPORT(TIOCGPGRP); EXPORT(TIOCGSID); EXPORT(TIOCGWINSZ);
EXPORT(TIOCM_CAR); EXPORT(TIOCM_CD); EXPORT(TIOCM_CTS); EXPORT(TIOCM_DSR); EXPORT(TIOCM_DTR);
EXPORT(TIOCM_LE); EXPORT(TIOCM_RI); EXPORT(TIOCM_RNG); EXPORT(TIOCM_RTS); EXPORT(TIOCM_SR);
EXPORT(TIOCM_ST); EXPORT(TIOCMBIC); EXPORT(TIOCMBIS); EXPORT(TIOCMGET); EXPORT(TIOCMSET);
EXPORT(TIOCNOTTY); EXPORT(TIOCNXCL); EXPORT(TIOCOUTQ); EXPORT(TIOCPKT); EXPORT(TIOCPKT_DATA);
EXPORT(TIOCPKT_DOSTOP); EXPORT(TIOCPKT_FLUSHREAD); EXPORT(TIOCPKT_FLUSHWRITE);
EXPORT(TIOCPKT_IOCTL); EXPORT(TIOCPKT_NOSTOP); EXPORT(TIOCPKT_START); EXPORT(TIOCPKT_STOP);
EXPORT(TIOCSBRK); EXPORT(TIOCSCTTY); EXPORT(TIOCSETD); EXPORT(TIOCSIG); EXPORT(TIOCSPGRP);
EXPORT(TIOCSTI); EXPORT(TIOCSWINSZ); EXPORT(TOSTOP); EXPORT(XTABS);

int m3_unix_mkdir(const char *path, intptr_t mode) { return mkdir(path, mode); }
int m3_unix_mknod(const char *path, intptr_t mode, int64_t dev) { return mknod(path, mode, dev); }
int m3_unix_truncate(const char *path, int64_t length) { return truncate(path, length); }

intptr_t m3_unix_umask(intptr_t mask) { return umask(mask); }
int m3_unix_chmod(const char *path, intptr_t mode) { return chmod(path, mode); }
int m3_unix_fchmod(int fd, intptr_t mode) { return fchmod(fd, mode); }
int m3_unix_chown(const char *path, intptr_t uid, intptr_t gid) { return chown(path, uid, gid); }
int m3_unix_fchown(int fd, intptr_t uid, intptr_t gid) { return fchown(fd, uid, gid); }

int m3_unix_open(const char *path, int how, intptr_t mode) { return open(path, how, (mode_t)mode); }
int m3_unix_creat(const char *path, intptr_t mode) { return creat(path, mode); }
int64_t m3_unix_lseek(int fd, int64_t offset, int whence) { return lseek(fd, offset, whence); }
int64_t m3_unix_tell(int fd) { return lseek(fd, 0, SEEK_CUR); }
int m3_unix_ftruncate(int fd, int64_t length) { return ftruncate(fd, length); }

int m3_unix_ioctl(int fd, intptr_t request, void *arg) { return ioctl(fd, (unsigned)request, arg); }

struct portable_lock {
  int64_t length, start;
  intptr_t pid, type, whence;
};

int m3_unix_fcntl(int fd, intptr_t request, intptr_t arg) {
  if (request != F_GETLK && request != F_SETLK && request != F_SETLKW)
    return fcntl(fd, request, arg);
  struct portable_lock *lock = (struct portable_lock *)arg;
  struct flock own = {.l_type = lock->type,
                      .l_whence = lock->whence,
                      .l_start = lock->start,
                      .l_len = lock->length,
                      .l_pid = lock->pid};
  int result = fcntl(fd, request, &own);
  *lock = (struct portable_lock){own.l_len, own.l_start, own.l_pid, own.l_type, own.l_whence};
  return result;
}
