// Preloaded, it makes mremap fail after ALLOWED_CALLS calls that move pages. With LEAVE_HOLE set, only
// the calls with a fixed target fail, and they unmap that first, as the kernel may.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/syscall.h>

enum { FIXED = 2, DONT_UNMAP = 4 };

static int calls;

long syscall(long number, long from, long length, long new_length, long flags, long to, long last) {
  long (*real)(long, ...) = dlsym(RTLD_NEXT, "syscall");
  int hole = getenv("LEAVE_HOLE") != NULL;
  int counts = number == SYS_mremap && flags & (hole ? FIXED : FIXED | DONT_UNMAP);
  if (!counts || calls++ < atoi(getenv("ALLOWED_CALLS")))
    return real(number, from, length, new_length, flags, to, last);
  if (hole) real(SYS_munmap, to, new_length);
  errno = ENOMEM;
  return -1;
}
