/* Floating point: a damped pendulum by the Runge-Kutta method, with a series for the sine. */
#include "support.h"

static float series[4] = {-0.000198413f, 0.00833333f, -0.166667f, 1.0f};

static float sine(float x)
{
    float square = x * x, sum = series[0];
    for (int i = 1; i <= 3; i++) sum = sum * square + series[i];
    return sum * x;
}

static float pull(float x, float v) { return -4.905f * sine(x) - 0.12f * v; }

int main(void)
{
    int steps = read_integer(), rate = read_integer(), crossings = 0;
    float h = 1.0f / rate, half = h / 2, angle = 1.2f, spin = 0, area = 0;
    for (int n = 1; n <= steps; n++) {
        float k1 = pull(angle, spin);
        float v2 = spin + half * k1;
        float k2 = pull(angle + half * spin, v2);
        float v3 = spin + half * k2;
        float k3 = pull(angle + half * v2, v3);
        float v4 = spin + h * k3;
        float k4 = pull(angle + h * v3, v4);
        float before = angle;
        angle += h * (spin + 2 * (v2 + v3) + v4) / 6;
        spin += h * (k1 + 2 * (k2 + k3) + k4) / 6;
        if (before * angle < 0) crossings++;
        area += angle < 0 ? -angle : angle;
    }
    /* The product is a whole number, so there is nothing to round. */
    print(crossings); newline(); print(area * 1048576); newline();
    return 0;
}
