// malloc and its kin, qsort and bsearch.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint32_t next(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005 + 1442695040888963407;
  return state >> 33;
}

struct node {
  uint32_t key;
  struct node *child[2];
};

static void insert(struct node **tree, uint32_t key) {
  while (*tree) tree = &(*tree)->child[key > (*tree)->key];
  *tree = calloc(1, sizeof **tree);
  (*tree)->key = key;
}

static int fell(struct node *tree) {
  if (!tree) return 0;
  int left = fell(tree->child[0]), right = fell(tree->child[1]);
  free(tree);
  return 1 + (left > right ? left : right);
}

static int by_value(const void *a, const void *b) {
  uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
  return (x > y) - (x < y);
}

int main(void) {
  uint32_t *keys = NULL;
  size_t count = 0;
  struct node *tree = NULL;
  for (size_t size = 4; size <= 1024; size *= 2) {
    keys = realloc(keys, size * sizeof *keys);
    while (count < size) insert(&tree, keys[count++] = next());
  }
  uint32_t wanted = keys[0];
  qsort(keys, count, sizeof *keys, by_value);
  uint32_t *found = bsearch(&wanted, keys, count, sizeof *keys, by_value);
  printf("%u %u %u, first at %td, height %d\n", keys[0], keys[count / 2], keys[count - 1], found - keys,
         fell(tree));

  // The larger blocks come from mmap.
  for (size_t size = 1000; size < 500000; size *= 7) {
    unsigned char *block = calloc(size, 1);
    for (size_t i = 0; i < size; i += 499) block[i] = next();
    block = realloc(block, 2 * size);
    memset(block + size, 1, size);
    unsigned sum = 0;
    for (size_t i = 0; i < 2 * size; i += 499) sum += block[i];
    printf("%zu bytes: %u\n", size, sum);
    free(block);
  }
  free(keys);
  return 0;
}
