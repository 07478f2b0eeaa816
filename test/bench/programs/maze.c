/* A breadth-first search of a maze, and then binary searches of the order that it found. */
#include "support.h"

static signed char wall[42][42];
static int distance[42][42], queue[1764], reached[1764], tail;
static const int down[4] = {0, 1, 0, -1}, across[4] = {1, 0, -1, 0};

static int nearer_than(int limit)
{
    int low = 0, high = tail;
    while (low < high) {
        int middle = (low + high) / 2;
        if (reached[middle] < limit) low = middle + 1; else high = middle;
    }
    return low;
}

int main(void)
{
    int rounds = read_integer();
    int seed = read_integer(), total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int row = 0; row <= 41; row++)
            for (int column = 0; column <= 41; column++) {
                seed = (seed * 77 + 75) & 65535;
                wall[row][column] =
                    row == 0 || column == 0 || row == 41 || column == 41 || seed < 12000;
                distance[row][column] = -1;
            }
        queue[0] = 20 * 64 + 20; distance[20][20] = 0; tail = 1;
        for (int head = 0; head < tail; head++) {
            int row = queue[head] >> 6, column = queue[head] & 63;
            reached[head] = distance[row][column];
            for (int way = 0; way <= 3; way++) {
                int r = row + down[way], c = column + across[way];
                if (wall[r][c] == 0 && distance[r][c] < 0) {
                    distance[r][c] = reached[head] + 1;
                    queue[tail++] = r * 64 + c;
                }
            }
        }
        for (int way = 0; way <= 299; way++) total += nearer_than(way & 63);
    }
    print(total); newline();
    return 0;
}
