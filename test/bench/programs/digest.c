/* A checksum in the manner of SHA-1: shifts that make rotations, and word logic. */
#include "support.h"

static unsigned schedule[80];

static unsigned rotated(unsigned word, int places)
{
    return word << places | word >> (32 - places);
}

int main(void)
{
    int blocks = read_integer();
    unsigned a = read_integer(), b = 0, c = 0, d = 0, e = 0, mixed;
    for (int block = 1; block <= blocks; block++) {
        for (int i = 0; i <= 15; i++) schedule[i] = a + i;
        for (int i = 16; i <= 79; i++)
            schedule[i] = rotated(schedule[i - 3] ^ schedule[i - 8] ^ schedule[i - 16], 1);
        for (int i = 0; i <= 79; i++) {
            if (i < 20) mixed = (b & c) | (~b & d);
            else if (i < 40 || i >= 60) mixed = b ^ c ^ d;
            else mixed = (b & c) | (b & d) | (c & d);
            mixed = rotated(a, 5) + mixed + e + schedule[i] + 0x5A827999;
            e = d; d = c; c = rotated(b, 30); b = a; a = mixed;
        }
    }
    print(a); newline();
    return 0;
}
