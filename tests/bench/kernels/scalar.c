// Hashing, sorting and other work on general registers.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kernels.h"

uint64_t fnv(void) {
  uint64_t hash = 0xcbf29ce484222325;
  for (int i = 0; i < 4 * COUNT; i++) hash = (hash ^ bytes[i]) * 0x100000001b3;
  return hash;
}

uint64_t mix(void) {
  uint64_t hash = 0;
  for (int i = 0; i < COUNT; i++) {
    uint64_t z = words[i] + hash;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    unsigned __int128 product = (unsigned __int128)(z ^ (z >> 27)) * 0x94d049bb133111eb;
    z = product ^ (product >> 64);
    hash = (hash << 23 | hash >> 41) ^ z;
  }
  return hash;
}

uint64_t modular(void) {
  uint64_t sum = 0;
  for (int i = 0; i < COUNT; i++) sum += words[i] % (i + 1000003) + words[i] / (integers[i] | 1);
  return sum;
}

static int32_t sorted[COUNT];

static void sort(int low, int high) {
  while (low < high) {
    int32_t pivot = sorted[(low + high) / 2];
    int i = low, j = high;
    while (i <= j) {
      while (sorted[i] < pivot) i++;
      while (sorted[j] > pivot) j--;
      if (i > j) break;
      int32_t swapped = sorted[i];
      sorted[i++] = sorted[j];
      sorted[j--] = swapped;
    }
    sort(low, j);
    low = i;
  }
}

uint64_t quicksort(void) {
  memcpy(sorted, integers, sizeof sorted);
  sort(0, COUNT - 1);
  return sorted[COUNT / 3];
}

static int by_value(const void *a, const void *b) {
  return *(const int32_t *)a - *(const int32_t *)b;
}

uint64_t library_sort(void) {
  memcpy(sorted, integers, sizeof sorted);
  qsort(sorted, COUNT / 4, sizeof *sorted, by_value);
  return sorted[COUNT / 5];
}

uint64_t sieve(void) {
  static char composite[4 * COUNT];
  memset(composite, 0, sizeof composite);
  uint64_t primes = 0;
  for (int n = 2; n < 4 * COUNT; n++) {
    if (composite[n]) continue;
    primes++;
    for (int multiple = 2 * n; multiple < 4 * COUNT; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

uint64_t text(void) {
  uint64_t sum = 0;
  for (int i = 0; i < 32; i++) {
    char line[64];
    snprintf(line, sizeof line, "%d is %lx", integers[i], words[i]);
    sum += strlen(line) + strtol(line, NULL, 10);
  }
  return sum;
}
