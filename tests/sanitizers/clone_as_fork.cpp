// Linked into every program of the thread preset. QProcess starts a child that shares our memory until it executes,
// which the sanitizer takes for a fork, and so corrupts its own state. This makes it a true fork.

#include <sched.h>

using Start = int (*)(void*);

int sanitizedClone(Start run, void* stack, int flags, void* argument, void* parent, void* tls,
                   void* child) asm("__interceptor_clone");
int cloneAsFork(Start run, void* stack, int flags, void* argument, void* parent, void* tls, void* child) asm("clone");

int cloneAsFork(Start run, void* stack, int flags, void* argument, void* parent, void* tls, void* child) {
    return sanitizedClone(run, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, parent, tls, child);
}
