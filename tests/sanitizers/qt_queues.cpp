// Linked into every program of the thread preset. Debian's Qt is not instrumented, so the sanitizer cannot see that a
// queued call happens after it was posted, and a blocking one before the poster goes on. This tells it so.

#include <QObject>
#include <dlfcn.h>

// NOLINTBEGIN(*-reserved-identifier, *-identifier-naming)
extern "C" void __tsan_acquire(void* address);
extern "C" void __tsan_release(void* address);
// NOLINTEND(*-reserved-identifier, *-identifier-naming)

namespace {

class Relay : public QtPrivate::QSlotObjectBase {
public:
    explicit Relay(QSlotObjectBase* slot) : QSlotObjectBase(perform), slot_(slot) {}

private:
    static void perform(int operation, QSlotObjectBase* self, QObject* receiver, void** arguments, bool* /*same*/) {
        auto* relay = static_cast<Relay*>(self);
        __tsan_acquire(relay);
        if (operation == Call) {
            relay->slot_->call(receiver, arguments);
            __tsan_release(relay); // the poster may be the one who destroys it
            __tsan_release(receiver);
        } else if (operation == Destroy) {
            relay->slot_->destroyIfLastRef();
            delete relay;
        }
    }

    QSlotObjectBase* slot_;
};

} // namespace

bool QMetaObject::invokeMethodImpl(QObject* object, QtPrivate::QSlotObjectBase* slot, Qt::ConnectionType type,
                                   void* ret) {
    using Invoke = bool (*)(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType, void*);
    static const auto inQt = reinterpret_cast<Invoke>(
        dlsym(RTLD_NEXT,
              "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"));
    auto* relay = new Relay(slot);
    __tsan_release(relay);
    const bool invoked = inQt(object, relay, type, ret);
    if (type == Qt::BlockingQueuedConnection) {
        __tsan_acquire(object);
    }
    return invoked;
}
