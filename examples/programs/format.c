// printf, scanf and the conversions between numbers and text.
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) printf("argument %d: [%-8s] [%8.3s]\n", i, argv[i], argv[i]);

  for (uint64_t n = 1; n < UINT64_MAX / 977; n = n * 977 + 13)
    printf("%20" PRIu64 " %+" PRId64 " %#" PRIx64 " %#" PRIo64 " %hhd %hd\n", n, -(int64_t)n, n, n,
           (signed char)n, (short)n);

  const double values[] = {0.0, -0.0, 0.1, -2.5, 1e23, DBL_MAX, DBL_MIN, DBL_TRUE_MIN, INFINITY};
  for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
    char text[64];
    snprintf(text, sizeof text, "%.17g", values[i]);
    printf("%s %e %a %.0f %d\n", text, values[i], values[i], values[i], strtod(text, NULL) == values[i]);
  }
  printf("%.30Lf\n", strtold("2.718281828459045235360287", NULL) / 3);

  long total = 0, number;
  while (scanf("%li", &number) == 1) total += number;
  fprintf(stderr, "the input adds up to %ld\n", total);
  return total % 100;
}
