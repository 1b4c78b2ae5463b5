// Floating-point arithmetic.
#include <math.h>
#include <string.h>

#include "kernels.h"

#define SIDE 24

double product[SIDE][SIDE];
float float_results[COUNT];

static uint64_t bits_of(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

uint64_t matrix(void) {
  memset(product, 0, sizeof product);
  for (int i = 0; i < SIDE; i++)
    for (int k = 0; k < SIDE; k++)
      for (int j = 0; j < SIDE; j++)
        product[i][j] += doubles[i * SIDE + k] * doubles[(SIDE + k) * SIDE + j];
  return bits_of(product[7][11]);
}

uint64_t bodies(void) {
  double energy = 0;
  for (int i = 0; i < 48; i++) {
    for (int j = 0; j < i; j++) {
      const double *a = doubles + 4 * i, *b = doubles + 4 * j;
      double x = a[0] - b[0], y = a[1] - b[1], z = a[2] - b[2];
      energy -= a[3] * b[3] / sqrt(x * x + y * y + z * z);
    }
  }
  return bits_of(energy);
}

uint64_t mandelbrot(void) {
  uint64_t steps = 0;
  for (int i = 0; i < 128; i++) {
    double real = doubles[2 * i] - 1.7, imaginary = doubles[2 * i + 1] - 0.6, x = 0, y = 0;
    for (int n = 0; n < 50 && x * x + y * y < 4; n++, steps++) {
      double next = x * x - y * y + real;
      y = 2 * x * y + imaginary;
      x = next;
    }
  }
  return steps;
}

uint64_t saxpy(void) {
  for (int i = 0; i < COUNT; i++) float_results[i] = 1.7f * floats[i] + integers[i];
  return bits_of(float_results[COUNT - 7]);
}

uint64_t libm(void) {
  double sum = 0;
  for (int i = 0; i < 128; i++) sum += sin(doubles[i]) * exp(doubles[i]) + log(doubles[i]);
  return bits_of(sum);
}
