// Byte and integer loops that the compiler vectorises.
#include <stdlib.h>

#include "kernels.h"

uint8_t byte_results[2 * COUNT];
int32_t integer_results[COUNT];

uint64_t blend(void) {
  for (int i = 0; i < 2 * COUNT; i++) {
    uint8_t a = bytes[i], b = bytes[i + 2 * COUNT];
    byte_results[i] = (a > b ? a - b : 0) + ((a + b + 1) >> 1 ^ b);
  }
  return byte_results[COUNT + 7];
}

uint64_t distance(void) {
  int sum = 0;
  for (int i = 0; i < 2 * COUNT; i++) sum += abs(bytes[i] - bytes[i + 2 * COUNT]);
  return sum;
}

uint64_t grey(void) {
  for (int i = 0; i < COUNT; i++)
    byte_results[i] = (77 * bytes[3 * i] + 150 * bytes[3 * i + 1] + 29 * bytes[3 * i + 2]) >> 8;
  return byte_results[COUNT - 7];
}

uint64_t scale(void) {
  for (int i = 0; i < COUNT; i++) {
    int32_t scaled = (integers[i] * 181 + i) >> 3;
    integer_results[i] = scaled < -1000000 ? -1000000 : scaled > 1000000 ? 1000000 : scaled;
  }
  return integer_results[COUNT - 7];
}

uint64_t dot(void) {
  int64_t sum = 0;
  for (int i = 0; i < COUNT / 2; i++) sum += (int64_t)integers[i] * integers[i + COUNT / 2];
  return sum;
}

uint64_t wide_sum(void) {
  uint64_t sum = 0;
  for (int i = 0; i < COUNT; i++) sum += words[i] ^ (words[i] >> 7);
  return sum;
}
