/* A three-term control law with 20 fraction bits, which holds an aircraft at a changing height. */
#include "support.h"

typedef int real;
#define REAL(x) ((real)((x) * 1048576.0 + 0.5))

static real gain[3] = {REAL(0.42), REAL(0.015), REAL(0.9)};
static int limited;

static inline real product(real a, real b) { return ((long long)a * b + (1 << 19)) >> 20; }

/* To nearest with ties upward, for a positive divisor. */
static inline real quotient(real a, real b)
{
    long long raised = a * (1LL << 20) + (b >> 1);
    return (raised < 0 ? raised - (b - 1) : raised) / b;
}

static real limit(real x, real most)
{
    if (x >= -most && x <= most) return x;
    limited++;
    return x > 0 ? most : -most;
}

static void follow(real *output, real input, real share)
{
    *output += product(share, input - *output);
}

int main(void)
{
    int ticks = read_integer(), rate = read_integer();
    real dt = (REAL(1) + (rate >> 1)) / rate, wanted = REAL(40);
    real height = 0, climb = 0, last_error = 0, integral = 0, slope = 0, elevator = 0, effort = 0;
    for (int tick = 1; tick <= ticks; tick++) {
        if ((tick & 255) == 0) wanted = REAL(55) - wanted;
        real error = wanted - height;
        integral = limit(integral + product(error, dt), REAL(25));
        follow(&slope, (error - last_error) * rate, REAL(0.3));
        last_error = error;
        real pressure = REAL(1) + ((height + 64) >> 7);
        real demand =
            product(gain[0], error) + product(gain[1], integral) + product(gain[2], slope);
        follow(&elevator, limit(demand, REAL(6)), REAL(0.45));
        follow(&climb, quotient(elevator, pressure), dt);
        height += product(climb, dt);
        effort += (product(elevator, elevator) + 32) >> 6;
    }
    print(height); newline();
    print(effort); newline();
    print(limited); newline();
    return 0;
}
