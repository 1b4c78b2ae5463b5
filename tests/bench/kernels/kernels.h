#include <stdint.h>

#define COUNT 2048

// Seeded inputs, which no kernel changes.
extern uint8_t bytes[4 * COUNT];
extern int32_t integers[COUNT];
extern uint64_t words[COUNT];
extern double doubles[COUNT];
extern float floats[COUNT];

// A kernel does one round of its work, and returns a checksum.
#define KERNELS(X)                                                         \
  X(fnv) X(mix) X(modular) X(quicksort) X(library_sort) X(sieve) X(text)   \
  X(blend) X(distance) X(grey) X(scale) X(dot) X(wide_sum)                 \
  X(matrix) X(bodies) X(mandelbrot) X(saxpy) X(libm)

#define DECLARE(name) uint64_t name(void);
KERNELS(DECLARE)
