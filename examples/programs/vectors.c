// Loops that the compiler turns into SVE at -O3 -march=armv9-a.
#include <inttypes.h>
#include <stdio.h>

#define N 333

static uint8_t bytes[3 * N], grey[N];
static int16_t samples[N];
static int32_t numbers[N], order[N];
static int64_t wide[N];
static float floats[N];
static double doubles[N];

int main(int argc, char **argv) {
  (void)argv;
  int n = N - argc; // Unknown to the compiler, so that the loops keep their tails.
  for (int i = 0; i < 3 * n; i++) bytes[i] = i * i >> 3;
  for (int i = 0; i < n; i++) order[i] = i * 101 % n;
  for (int i = 0; i < n; i++)
    grey[i] = (77 * bytes[3 * i] + 150 * bytes[3 * i + 1] + 29 * bytes[3 * i + 2]) >> 8;
  for (int i = 0; i < n; i++) samples[i] = (grey[i] - 128) * 200;
  for (int i = 0; i < n; i++) numbers[i] = samples[i] < 0 ? -samples[i] / 3 : samples[i] << 4;
  for (int i = 0; i < n; i++) wide[i] = (int64_t)numbers[order[i]] * numbers[i] - i;
  for (int i = 0; i < n; i++) floats[i] = numbers[i] * 0.37f + 1.5f;
  for (int i = 0; i < n; i++) doubles[i] = wide[i] / (floats[i] + 0.25);

  int32_t distance = 0, largest = 0, dot = 0;
  int64_t mixed = 0;
  double total = 0;
  for (int i = 0; i < n; i++) distance += __builtin_abs(bytes[i] - grey[i]);
  for (int i = 0; i < n; i++) largest = numbers[i] > largest ? numbers[i] : largest;
  for (int i = 0; i < n; i++) dot += bytes[i] * grey[i];
  for (int i = 0; i < n; i++) mixed ^= wide[i] + __builtin_popcountll(wide[i]);
  for (int i = 0; i < n; i++) total += doubles[i];
  printf("%d %d %d %" PRId64 " %a\n", distance, largest, dot, mixed, total);
  return 0;
}
