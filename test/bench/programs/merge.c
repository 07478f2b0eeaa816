/* Recursion: a merge sort, then a count of the ways to make a sum from the smallest keys. */
#include "support.h"

static int keys[1001], work[1001], count, inversions;

static void merge(int a[], int spare[], int low, int middle, int high)
{
    for (int left = low; left <= middle; left++) spare[left] = a[left];
    for (int out = low, left = low, right = middle + 1; left <= middle; out++)
        if (right > high || spare[left] <= a[right])
            a[out] = spare[left++];
        else {
            a[out] = a[right++];
            inversions += middle - left + 1;
        }
}

static void sort(int a[], int spare[], int low, int high)
{
    if (low < high) {
        int middle = (low + high) / 2;
        sort(a, spare, low, middle);
        sort(a, spare, middle + 1, high);
        merge(a, spare, low, middle, high);
    }
}

static int ways(int first, int sum)
{
    return sum == 0 ? 1
        : first > count || keys[first] > sum ? 0
        : ways(first + 1, sum - keys[first]) + ways(first + 1, sum);
}

int main(void)
{
    count = read_integer();
    int seed = read_integer(), target = read_integer(), check = 0;
    for (int k = 1; k <= count; k++) {
        seed = (seed * 77 + 7919) & 32767;
        keys[k] = (seed >> 4) + 1;
    }
    sort(keys, work, 1, count);
    for (int k = 1; k <= count; k++) check = (check * 3 + keys[k]) & 1048575;
    print(inversions); newline(); print(check); newline(); print(ways(1, target)); newline();
    return 0;
}
