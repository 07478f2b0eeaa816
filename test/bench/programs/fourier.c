/* A fast Fourier transform of 256 points in 16-bit fixed point, halved at every stage. */
#include "support.h"

/* Sines and cosines have 14 fraction bits, samples 13 and powers 26. */
static short cosine[128], sine[128], real[256], imaginary[256];

static inline short turned(short wave, short x) { return (wave * x + (1 << 13)) >> 14; }
static inline short half(short x) { return (x + 1) >> 1; }

static void reorder(short x[], int n)
{
    for (int i = 1, j = 0; i < n; i++) {
        int bit = n;
        do {
            bit >>= 1;
            j ^= bit;
        } while ((j & bit) == 0);
        if (i < j) { short held = x[i]; x[i] = x[j]; x[j] = held; }
    }
}

static void transform(short re[], short im[], int n)
{
    for (int span = 1, turn = 128; span < n; span *= 2, turn >>= 1)
        for (int m = 0; m < span; m++) {
            short c = cosine[m * turn], s = sine[m * turn];
            for (int i = m; i < n; i += span * 2) {
                int j = i + span;
                short p = turned(c, re[j]) + turned(s, im[j]);
                short q = turned(c, im[j]) - turned(s, re[j]);
                short a = re[i] + p, b = re[i] - p;
                re[i] = half(a); re[j] = half(b);
                a = im[i] + q; b = im[i] - q;
                im[i] = half(a); im[j] = half(b);
            }
        }
}

int main(void)
{
    int frames = read_integer(), pitch = read_integer(), strongest = 0, peak = 0, peaks = 0;
    cosine[0] = 16384; cosine[1] = 0.9997 * 16384 + 0.5; sine[1] = 0.02454 * 16384 + 0.5;
    for (int k = 2; k <= 127; k++) {
        cosine[k] = turned(cosine[k - 1], cosine[1]) - turned(sine[k - 1], sine[1]);
        sine[k] = turned(sine[k - 1], cosine[1]) + turned(cosine[k - 1], sine[1]);
    }
    for (int frame = 1; frame <= frames; frame++) {
        for (int k = 0, raw = 0; k <= 255; k++) {
            raw = (raw + pitch) & 8191;
            real[k] = raw - 4096;
            imaginary[k] = 0;
        }
        reorder(real, 256);
        transform(real, imaginary, 256);
        strongest = 0;
        for (int k = 1; k <= 127; k++) {
            int power = real[k] * real[k] + imaginary[k] * imaginary[k];
            if (power > strongest) { strongest = power; peak = k; }
        }
        peaks += peak;
        pitch += 301;
    }
    print(peaks); newline(); print(strongest); newline();
    return 0;
}
