/* A state machine on a switch, which counts the names, numbers and remarks in a text. */
#include "support.h"

enum { LETTER = 1, DIGIT, SPACE, OPEN, CLOSE };
enum { BETWEEN = 1, IN_NAME, IN_NUMBER, IN_REMARK };

static signed char text[4000], class[128];
static int names, longest, remarks, signs;
static unsigned total;

static void scan(const signed char source[], int from, int to)
{
    int state = BETWEEN, size = 0;
    unsigned number = 0;
    for (int at = from; at <= to; at++) {
        int c = source[at], kind = class[c];
        switch (state) {
        case IN_NAME:
            if (kind == LETTER || kind == DIGIT) { size++; break; }
            names++;
            if (size > longest) longest = size;
            goto between;
        case IN_NUMBER:
            if (kind == DIGIT) { number = number * 10 + c - '0'; break; }
            total += number;
            /* fall through */
        case BETWEEN:
        between:
            state = BETWEEN;
            if (kind == LETTER) { state = IN_NAME; size = 1; }
            else if (kind == DIGIT) { state = IN_NUMBER; number = c - '0'; }
            else if (kind == OPEN) state = IN_REMARK;
            else if (kind != SPACE) signs++;
            break;
        case IN_REMARK:
            if (kind == CLOSE) { remarks++; state = BETWEEN; }
        }
    }
}

int main(void)
{
    int length = read_integer(), rounds = read_integer(), seed = read_integer();
    for (int k = 0; k <= 127; k++)
        class[k] = k >= 'a' && k <= 'z' ? LETTER : k >= '0' && k <= '9' ? DIGIT : 0;
    class[' '] = SPACE; class['{'] = OPEN; class['}'] = CLOSE;
    for (int k = 0; k < length; k++) {
        seed = (seed * 141 + 28411) & 65535;
        int pick = seed >> 10;
        text[k] = pick < 26 ? 'a' + pick
            : pick < 46 ? '0' + ((pick - 26) >> 1)
            : pick < 56 ? ' '
            : pick == 56 ? '{'
            : pick < 61 ? '}'
            : '+';
    }
    for (int k = 1; k <= rounds; k++) scan(text, k * 7, length - 1);
    print(names); newline(); print(longest); newline(); print(total); newline();
    print(remarks); newline(); print(signs); newline();
    return 0;
}
