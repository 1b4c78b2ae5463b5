#include <stdio.h>

int main(int argc, char **argv) {
  printf("Hello from %s, %.3f\n", argc > 1 ? argv[1] : "AArch64", 22.0 / 7);
  return 0;
}
