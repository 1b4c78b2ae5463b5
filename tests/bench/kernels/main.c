// usage: kernels NAME
// Prints the checksum of one round, the least CPU time of a round in nanoseconds, and the rounds run.
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "kernels.h"

// In nanoseconds.
#define WARM_UP 4e8
#define SAMPLE 1e7

#define ENTRY(name) {#name, name},
static const struct {
  const char *name;
  uint64_t (*run)(void);
} kernels[] = {KERNELS(ENTRY)};

uint8_t bytes[4 * COUNT];
int32_t integers[COUNT];
uint64_t words[COUNT];
double doubles[COUNT];
float floats[COUNT];

static void fill(void) {
  uint64_t state = 1;
  for (int i = 0; i < COUNT; i++) {
    words[i] = state = state * 6364136223846793005 + 1442695040888963407;
    integers[i] = (int64_t)state >> 44;
    floats[i] = doubles[i] = 0.5 + (state >> 11) * 0x1p-53;
    memcpy(bytes + 4 * i, (char *)&state + 4, 4);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int argc, char **argv) {
  for (size_t k = 0; argc == 2 && k < sizeof kernels / sizeof *kernels; k++) {
    if (strcmp(kernels[k].name, argv[1]) != 0) continue;
    fill();
    uint64_t checksum = kernels[k].run();
    double best = 1e30;
    long total = 1;
    for (double end = now() + WARM_UP; now() < end; total++) kernels[k].run();
    for (long rounds = 1, samples = 0; samples < 10;) {
      double start = now();
      for (long round = 0; round < rounds; round++) kernels[k].run();
      double time = now() - start;
      total += rounds;
      if (time < SAMPLE) {
        rounds *= 2;
      } else {
        best = time / rounds < best ? time / rounds : best;
        samples++;
      }
    }
    printf("%" PRIx64 " %.0f %ld\n", checksum, best, total);
    return 0;
  }
  return 2;
}
