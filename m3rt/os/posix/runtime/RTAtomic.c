/* The contracts are in RTAtomic.i3. */
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

enum { LOAD, SWAP, OR, XOR, AND };

#define BY_SIZE(ACTION)            \
  switch (bytes) {                 \
  case 1: ACTION(uint8_t); break;  \
  case 2: ACTION(uint16_t); break; \
  case 4: ACTION(uint32_t); break; \
  default: ACTION(uint64_t);       \
  }

#define APPLY(T)                                                       \
  do {                                                                 \
    _Atomic T *target = variable;                                      \
    T *value = operand;                                                \
    switch (operation) {                                               \
    case LOAD: *value = atomic_load(target); break;                    \
    case SWAP: *value = atomic_exchange(target, *value); break;        \
    case OR: *value = atomic_fetch_or(target, *value); break;          \
    case XOR: *value = atomic_fetch_xor(target, *value); break;        \
    case AND: *value = atomic_fetch_and(target, *value); break;        \
    }                                                                  \
  } while (0)

void RTAtomic__Apply(uint8_t operation, void *variable, intptr_t bytes, void *operand) {
  BY_SIZE(APPLY)
}

#define ADD(T) *(T *)old = atomic_fetch_add((_Atomic T *)variable, (T)amount)

void RTAtomic__Add(void *variable, intptr_t bytes, intptr_t amount, void *old) { BY_SIZE(ADD) }

#define COMPARE_SWAP(T) \
  swapped = atomic_compare_exchange_strong((_Atomic T *)variable, (T *)expected, *(T *)desired)

bool RTAtomic__CompareSwap(void *variable, intptr_t bytes, void *expected, void *desired) {
  bool swapped;
  BY_SIZE(COMPARE_SWAP)
  return swapped;
}

void RTAtomic__Fence(void) { atomic_thread_fence(memory_order_seq_cst); }
