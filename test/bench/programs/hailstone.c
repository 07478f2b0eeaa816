/* 64-bit arithmetic: hailstone numbers, from starts that a shift register picks. */
#include "support.h"

int main(void)
{
    int flights = read_integer(), steps = 0;
    unsigned long long noise = read_integer();
    long long highest = 0, total = 0;
    for (int flight = 1; flight <= flights; flight++) {
        noise ^= noise << 13;
        noise ^= noise >> 7;
        noise ^= noise << 17;
        long long height = (noise >> 30) + 1;
        do {
            steps++;
            total += height;
            if (height > highest) highest = height;
            height = (height & 1) == 0 ? height / 2 : 3 * height + 1;
        } while (height > 1);
    }
    print(steps); newline();
    print(total); newline();
    print(highest >> 16); newline();
    return 0;
}
