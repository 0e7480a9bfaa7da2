// Preloaded, it makes madvise refuse MADV_WIPEONFORK and MADV_KEEPONFORK for all memory, as gVisor does.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <sys/mman.h>

int madvise(void *address, size_t length, int advice) {
  int (*real)(void *, size_t, int) = dlsym(RTLD_NEXT, "madvise");
  if (advice != MADV_WIPEONFORK && advice != MADV_KEEPONFORK) return real(address, length, advice);
  errno = EINVAL;
  return -1;
}
