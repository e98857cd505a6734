// Linked into every program of the thread preset. QProcess starts a child that shares our memory until it executes,
// which the sanitizer takes for a fork, and so corrupts its own state. This makes it a true fork.

#include <linux/sched.h>

int __interceptor_clone(int (*run)(void*), void* stack, int flags, void* argument, void* parent, void* tls,
                        void* child);

int clone(int (*run)(void*), void* stack, int flags, void* argument, void* parent, void* tls, void* child) {
    return __interceptor_clone(run, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, parent, tls, child);
}
