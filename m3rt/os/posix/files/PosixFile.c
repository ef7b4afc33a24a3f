/* System calls on file descriptors; PosixFile.i3 has their contracts. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

enum { KIND_REGULAR, KIND_PIPE, KIND_TERMINAL, KIND_DIRECTORY };
enum { HOW_WRITABLE = 1, HOW_TRUNCATE = 2, HOW_CREATE = 4, HOW_EXCLUSIVE = 8 };

struct status {
  int64_t size;
  double modified;
  intptr_t kind, permissions;
};

const intptr_t m3_file_invalid_argument = EINVAL;
const intptr_t m3_file_is_directory = EISDIR;

static intptr_t outcome(intptr_t result) { return result < 0 ? -errno : result; }

intptr_t m3_file_open(const char *path, intptr_t how, intptr_t permissions) {
  int flags = O_CLOEXEC | O_NOCTTY | (how & HOW_WRITABLE ? O_RDWR : O_RDONLY);
  if (how & HOW_TRUNCATE) flags |= O_TRUNC;
  if (how & HOW_CREATE) flags |= O_CREAT;
  if (how & HOW_EXCLUSIVE) flags |= O_EXCL;
  return outcome(TEMP_FAILURE_RETRY(open(path, flags, (mode_t)permissions)));
}

intptr_t m3_file_pipe(intptr_t *reading, intptr_t *writing) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) return -errno;
  *reading = ends[0];
  *writing = ends[1];
  return 0;
}

intptr_t m3_file_close(intptr_t fd) {
  /* Linux frees the descriptor even when interrupted: a retry could close another. */
  return close(fd) < 0 && errno != EINTR ? -errno : 0;
}

static int await(int fd, short event, int milliseconds) {
  struct pollfd wanted = {.fd = fd, .events = event};
  return TEMP_FAILURE_RETRY(poll(&wanted, 1, milliseconds));
}

intptr_t m3_file_read(intptr_t fd, void *bytes, intptr_t count) {
  for (;;) {
    ssize_t moved = TEMP_FAILURE_RETRY(read(fd, bytes, count));
    if (moved >= 0 || errno != EAGAIN || await(fd, POLLIN, -1) < 0) return outcome(moved);
  }
}

intptr_t m3_file_write(intptr_t fd, const void *bytes, intptr_t count) {
  for (;;) {
    ssize_t moved = TEMP_FAILURE_RETRY(write(fd, bytes, count));
    if (moved == 0) return -ENOSPC;
    if (moved > 0 || errno != EAGAIN || await(fd, POLLOUT, -1) < 0) return outcome(moved);
  }
}

intptr_t m3_file_readable(intptr_t fd) { return fd < 0 ? -EBADF : outcome(await(fd, POLLIN, 0)); }

intptr_t m3_file_seek(intptr_t fd, intptr_t origin, intptr_t offset) {
  static const int whence[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  off_t position = lseek(fd, offset, whence[origin]);
  return position != (intptr_t)position ? -EOVERFLOW : outcome(position);
}

intptr_t m3_file_sync(intptr_t fd) {
  /* EINVAL comes from a device that stores nothing. */
  return TEMP_FAILURE_RETRY(fsync(fd)) < 0 && errno != EINVAL ? -errno : 0;
}

static intptr_t set_lock(int fd, short type) {
  struct flock whole_file = {.l_type = type, .l_whence = SEEK_SET};
  return outcome(TEMP_FAILURE_RETRY(fcntl(fd, F_SETLK, &whole_file)));
}

intptr_t m3_file_lock(intptr_t fd) {
  intptr_t result = set_lock(fd, F_WRLCK);
  if (result == -EACCES || result == -EAGAIN) return 0;
  return result < 0 ? result : 1;
}

intptr_t m3_file_unlock(intptr_t fd) { return set_lock(fd, F_UNLCK); }

static int is_null_device(dev_t device) {
  struct stat null;
  return stat("/dev/null", &null) == 0 && null.st_rdev == device;
}

intptr_t m3_file_kind(intptr_t mode, int64_t device) {
  if (S_ISDIR(mode)) return KIND_DIRECTORY;
  if (S_ISFIFO(mode) || S_ISSOCK(mode)) return KIND_PIPE;
  if (S_ISCHR(mode) && !is_null_device(device)) return KIND_TERMINAL;
  return KIND_REGULAR;
}

static intptr_t describe(const struct stat *file, struct status *status) {
  status->size = file->st_size;
  status->modified = file->st_mtim.tv_sec + file->st_mtim.tv_nsec / 1e9;
  status->kind = m3_file_kind(file->st_mode, file->st_rdev);
  status->permissions = file->st_mode & 0777;
  return 0;
}

intptr_t m3_file_status(intptr_t fd, struct status *status) {
  struct stat file;
  return TEMP_FAILURE_RETRY(fstat(fd, &file)) < 0 ? -errno : describe(&file, status);
}

intptr_t m3_file_status_at(intptr_t directory, const char *path, struct status *status) {
  struct stat file;
  int base = directory < 0 ? AT_FDCWD : directory;
  return TEMP_FAILURE_RETRY(fstatat(base, path, &file, 0)) < 0 ? -errno : describe(&file, status);
}

intptr_t m3_file_same(intptr_t fd, intptr_t other_fd) {
  struct stat file, other;
  if (TEMP_FAILURE_RETRY(fstat(fd, &file)) < 0 || TEMP_FAILURE_RETRY(fstat(other_fd, &other)) < 0) return -errno;
  return file.st_dev == other.st_dev && file.st_ino == other.st_ino;
}

static void do_nothing(int signal) { (void)signal; }

void m3_file_survive_broken_pipes(void) {
  /* A handler, since the programs that this one starts would inherit SIG_IGN. */
  struct sigaction before, quiet = {.sa_handler = do_nothing, .sa_flags = SA_RESTART};
  if (sigaction(SIGPIPE, NULL, &before) == 0 && before.sa_handler == SIG_DFL)
    sigaction(SIGPIPE, &quiet, NULL);
}
