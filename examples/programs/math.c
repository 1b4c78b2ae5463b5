// libm to the last bit, with the rounding modes and the exception flags.
#include <fenv.h>
#include <math.h>
#include <stdio.h>

static double (*const doubles[])(double) = {sin,  cos,  tan,  atan, exp,    expm1, log,
                                            sqrt, cbrt, tanh, erf,  lgamma, floor, round};
static float (*const floats[])(float) = {sinf, cosf, expf, logf, sqrtf, atanf};
static volatile double inputs[] = {1e-310, 0.001, 0.5, 2.5, 37.75, 1e22};

int main(void) {
  for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
    double x = inputs[i];
    for (size_t f = 0; f < sizeof doubles / sizeof *doubles; f++) printf("%a ", doubles[f](x));
    for (size_t f = 0; f < sizeof floats / sizeof *floats; f++) printf("%a ", floats[f](x));
    printf("%a %a %a %a\n", pow(x, 1.7), hypot(x, 3), fmod(x, 0.3), fma(x, x, -x * x));
  }

  const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  for (int m = 0; m < 4; m++) {
    fesetround(modes[m]);
    feclearexcept(FE_ALL_EXCEPT);
    volatile double third = -inputs[2] / 1.5, tiny = inputs[0] * inputs[1];
    volatile long nearest = lrint(inputs[3]);
    int flags = fetestexcept(FE_ALL_EXCEPT);
    printf("%a %a %ld %#x\n", third, tiny, nearest, flags);
  }
  return 0;
}
