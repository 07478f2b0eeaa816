/* Heat spreads over a plate, in two-dimensional arrays that are passed as parameters. */
#include "support.h"

static int plate[26][34], spare[26][34];

static int relax(int old[][34], int new[][34], int height, int width)
{
    int largest = 0;
    for (int r = 1; r <= height; r++)
        for (int c = 1; c <= width; c++) {
            int mean = (old[r - 1][c] + old[r + 1][c] + old[r][c - 1] + old[r][c + 1]) >> 2;
            int change = mean - old[r][c];
            if (change < 0) change = -change;
            if (change > largest) largest = change;
            new[r][c] = mean;
        }
    return largest;
}

static int hotter(int grid[][34], int height, int width, int level)
{
    int found = 0;
    for (int c = 1; c <= width; c++)
        for (int r = 1; r <= height; r++)
            if (grid[r][c] > level) found++;
    return found;
}

int main(void)
{
    int rows = read_integer(), columns = read_integer(), sweeps = read_integer();
    int moved = 0, warm = 0;
    for (int i = 0; i <= rows + 1; i++)
        for (int j = 0; j <= columns + 1; j++) {
            plate[i][j] = i == 0 ? 100000 : j == 0 ? i * 3000 : 500;
            spare[i][j] = plate[i][j];
        }
    for (int n = 1; n <= sweeps; n++) {
        moved += relax(plate, spare, rows, columns);
        moved += relax(spare, plate, rows, columns);
        warm += hotter(plate, rows, columns, 2000);
    }
    print(moved); newline(); print(warm); newline(); print(plate[4][5]); newline();
    return 0;
}
