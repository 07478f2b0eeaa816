// Strings, and the procedures that a program declares for itself.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints, onEveryEngine, prelude } from '../../support/engines.js';

const layouts = ['word', 'byte'].flatMap((addressing) =>
  ['counted', 'c'].map((strings) => ({ addressing, strings })),
);
const addressings = Object.entries({ word: 1, byte: 4 });

for (const set of layouts) {
  test(`strings can be measured, taken apart and printed: ${Object.values(set)}`, () => {
    assertPrints(
      `BEGIN
         INTEGER s;
         s := "n\\351e";
         show (string length (s)); show (string char (s, 1)); show (string char (s, 2));
         show (string length ("")); show (string length ("${'x'.repeat(255)}"));
         print string (""); print string ("né")
       END`,
      '3 110 233 0 255 né',
      { set },
    );
  });

  test(`the out procedures write to either file, in order: ${Object.values(set)}`, () => {
    const program = `${prelude}
      EXTERNAL (PROCEDURE outchar (VALUE INTEGER, VALUE INTEGER), outnewline (VALUE INTEGER),
        outstring (VALUE INTEGER, VALUE INTEGER), outinteger (VALUE INTEGER, VALUE INTEGER);
        INTEGER PROCEDURE putchar (VALUE INTEGER));
      BEGIN
        outstring (1, "a"); print (1); outchar (1, 98); show (putchar (256 + 99)); outnewline (1);
        outstring (2, "bad "); outinteger (2, -40); outnewline (2); exit (259); print (0)
      END`;
    onEveryEngine(program, { set }, ({ stdout, stderr, status }) => {
      assert.equal([stdout, stderr, status], ['a1bc99 \n', 'bad -40\n', 3]);
    });
  });
}

for (const [addressing, word] of addressings) {
  const set = { addressing };

  test(`write takes its address in any of four ways: ${addressing}`, () => {
    const ways = {
      'VALUE INTEGER': 'LOCATION(words[1])',
      'LOCATION INTEGER': 'words[1]',
      'BYTE ARRAY': 'text',
      'INTEGER ARRAY': 'words',
    };
    for (const [formal, actual] of Object.entries(ways)) {
      assertPrints(
        `EXTERNAL (INTEGER PROCEDURE write (VALUE INTEGER, ${formal}, VALUE INTEGER));
         BEGIN
           BYTE ARRAY text[3:10] := "absolute"; OVERLAY text[3] WITH INTEGER ARRAY words[1:2];
           show (write (1, ${actual}, 5))
         END`,
        'absol5',
        { set },
      );
    }
  });

  test(`read, getchar and read integer share one input: ${addressing}`, () => {
    assertPrints(
      `EXTERNAL (INTEGER PROCEDURE getchar, read (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER));
       BEGIN
         PROCEDURE run;
         BEGIN
           BYTE ARRAY text[0:7];
           show (read integer); show (read (0, text, 3)); show (text[0]); show (text[2]);
           show (getchar); show (read (0, text, 8)); show (read (0, text, 8)); show (getchar)
         END;
         run
       END`,
      '12 3 97 99 100 2 0 -1',
      { set, input: '12abcdef' },
    );
  });

  test(`malloc gives separate blocks, and uses again what is freed: ${addressing}`, () => {
    assertPrints(
      `EXTERNAL (INTEGER PROCEDURE malloc (VALUE INTEGER); PROCEDURE free (VALUE INTEGER));
       BEGIN
         INTEGER ARRAY block[1:6];
         INTEGER i, k, wrong;
         FOR i := 1 STEP 1 UNTIL 6 DO
         BEGIN
           block[i] := malloc (12 * i);
           FOR k := 0 STEP 1 UNTIL 3 * i - 1 DO [block[i] + k * ${word}] := i
         END;
         FOR i := 2, 4, 3 DO free (block[i]);
         free (0);
         k := malloc (100);
         show (IF k >= block[2] AND k < block[5] THEN 1 ELSE 0);
         FOR i := 0 STEP 1 UNTIL 24 DO [k + i * ${word}] := -1;
         FOR i := 1, 5, 6 DO FOR k := 0 STEP 1 UNTIL 3 * i - 1 DO
           IF [block[i] + k * ${word}] <> i THEN wrong := wrong + 1;
         show (wrong); show (malloc (-1)); show (malloc (2000000000))
       END`,
      '1 0 0 0',
      { set },
    );
  });
}

test('malloc finds room when ABSOLUTE data is in the way of the heap', () => {
  // The two engines start their heaps in different places.
  assertPrints(
    `ABSOLUTE (INTEGER low / HEX(100000), high / HEX(20000000));
     EXTERNAL (INTEGER PROCEDURE malloc (VALUE INTEGER));
     BEGIN
       INTEGER big, small;
       low := 1; high := 2; big := malloc (2000000); small := malloc (4);
       [big] := 3; [big + 499999] := 4; [small] := 5;
       show (low); show (high); show ([big]); show ([big + 499999]); show ([small])
     END`,
    '1 2 3 4 5',
  );
});

test('clock never goes back, and may be declared with any type', () => {
  for (const type of ['LONG INTEGER', 'INTEGER']) {
    assertPrints(
      `EXTERNAL (${type} PROCEDURE clock);
       BEGIN ${type} then; then := clock; show (IF clock - then >= 0 THEN 1 ELSE 0) END`,
      '1',
    );
  }
});

test('a declaration may add or drop an answer, or change the type of a value', () => {
  assertPrints(
    `EXTERNAL (PROCEDURE putchar (VALUE BYTE); INTEGER PROCEDURE outnewline (VALUE INTEGER);
       FIXED(16,4) PROCEDURE sqrt (VALUE FIXED(16,4)));
     BEGIN putchar (65); show (outnewline (1)); show (sqrt (6.25)) END`,
    'A\n0 2.5',
  );
});

test('two declarations may see one procedure in two ways', () => {
  assertPrints(
    `EXTERNAL (
       PROCEDURE send bytes / "write" (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER);
       INTEGER PROCEDURE send words / "write" (VALUE INTEGER, VALUE INTEGER, VALUE INTEGER);
       PROCEDURE send word / "write" (VALUE INTEGER, LOCATION INTEGER, VALUE INTEGER));
     BEGIN
       BYTE ARRAY text[0:3] := "abcd"; OVERLAY text WITH INTEGER all;
       PROCEDURE through (PROCEDURE p (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER)); p (1, text, 4);
       send bytes (1, text, 1); show (send words (1, LOCATION(all), 2)); send word (1, all, 3);
       through (send bytes)
     END`,
    'aab2 abcabcd',
  );
});

test("a program's own global wins over the library's, which still works inside", () => {
  assertPrints(
    `COMMON (PROCEDURE newline; INTEGER outinteger, exit);
     BEGIN PROCEDURE newline; print string ("|"); outinteger := 3; exit := 4;
       print (outinteger); newline; print (exit) END`,
    '3|4',
  );
});

test('print may be declared for one type', () => {
  assertPrints('EXTERNAL (PROCEDURE put / "print" (VALUE FIXED(8,1))); BEGIN put (2) END', '2.0');
});

test("a segment that comes before a different global still has the library's procedure", () => {
  assertPrints(
    `COMMON (PROCEDURE early); BEGIN PROCEDURE early; print (1) END;
     COMMON (PROCEDURE print); BEGIN PROCEDURE print; print char (65); early; print END`,
    '1A',
  );
});

test.run();
