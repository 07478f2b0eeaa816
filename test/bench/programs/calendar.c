/* Division: times become dates, their digits are summed, and a rate is put in lowest terms. */
#include "support.h"

static int weekdays[7];

/* Years are counted from March, so that a leap day comes last. */
static void date(int since, int *y, int *m, int *d)
{
    since += 719468;
    int era = since / 146097;
    int of_era = since - era * 146097;
    *y = (of_era - of_era / 1460 + of_era / 36524 - of_era / 146096) / 365;
    int of_year = of_era - (365 * *y + *y / 4 - *y / 100);
    int shifted = (5 * of_year + 2) / 153;
    *d = of_year - (153 * shifted + 2) / 5 + 1;
    *m = shifted < 10 ? shifted + 3 : shifted - 9;
    *y += era * 400;
    if (*m <= 2) ++*y;
}

static int digit_sum(int number, int base)
{
    int sum = 0;
    do sum += number % base; while ((number /= base) > 0);
    return sum;
}

static int common_factor(int a, int b)
{
    for (int rest; (rest = a % b) != 0; b = rest) a = b;
    return b;
}

int main(void)
{
    int count = read_integer(), stride = read_integer();
    int time = 0, digits = 0, reduced = 0, year, month, day;
    for (int n = 1; n <= count; n++) {
        time += stride;
        int days = time / 86400, seconds = time % 86400;
        date(days, &year, &month, &day);
        weekdays[(days + 4) % 7] += seconds / 3600;
        digits += digit_sum(year * 10000 + month * 100 + day, 10);
        digits += digit_sum(seconds, month + 4);
        reduced += seconds / common_factor(seconds, day * 60);
    }
    print(digits); newline(); print(reduced); newline(); print(weekdays[5]); newline();
    return 0;
}
