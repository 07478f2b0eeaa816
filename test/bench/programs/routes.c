/* A packed table of network routes, found by hashing, with bit work on their ports. */
#include "support.h"

static struct {
    unsigned : 2, station : 20, life : 4, hops : 5, used : 1;
    unsigned packets : 11;
    signed credit : 9;
    unsigned ports : 12;
} __attribute__((aligned(4))) route[512];
static int probes, fanout;

static int hash(unsigned key)
{
    key ^= key >> 11;
    key += key << 3;
    key ^= key >> 7;
    return key & 511;
}

/* The word is never zero. */
static int ones(int word)
{
    int found = 0;
    do found++; while ((word &= word - 1) != 0);
    return found;
}

static int find(int key)
{
    for (int at = hash(key);; at = (at + 1) & 511) {
        if (!route[at].used) {
            route[at].used = 1; route[at].station = key; route[at].hops = 31;
            return at;
        }
        if (route[at].station == key) return at;
        probes++;
    }
}

static void receive(unsigned header)
{
    int at = find((header & 0x1F0C1) | 0x80000);
    int distance = header >> 20 & 31;
    if (distance < route[at].hops) route[at].hops = distance;
    route[at].ports = (route[at].ports ^ 1 << (header >> 27 & 7)) | 2048;
    route[at].packets++;
    route[at].life = 15;
    if (route[at].credit > -200) route[at].credit -= distance;
    fanout += ones(route[at].ports);
}

int main(void)
{
    int count = read_integer(), check = 0;
    unsigned noise = read_integer();
    for (int n = 1; n <= count; n++) {
        noise ^= noise << 13;
        noise ^= noise >> 17;
        noise ^= noise << 5;
        receive(noise);
        if ((n & 255) == 0)
            for (int slot = 0; slot <= 511; slot++)
                if (route[slot].life > 0) {
                    route[slot].life--;
                    if (route[slot].credit < 200) route[slot].credit += 12;
                }
    }
    for (int slot = 0; slot <= 511; slot++)
        check += route[slot].hops + route[slot].life + route[slot].credit + route[slot].packets;
    print(probes); newline(); print(fanout); newline(); print(check); newline();
    return 0;
}
