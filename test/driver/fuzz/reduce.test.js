import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CompileError } from '../../../driver/errors.ts';
import { generate } from '../../../driver/fuzz/generate.ts';
import { reduce } from '../../../driver/fuzz/reduce.ts';
import { translate } from '../../../driver/translate.ts';

/** A predicate: the program is valid, and its text matches every pattern. */
const validWith =
  (patterns, options = {}) =>
  (candidate) => {
    if (!patterns.every((pattern) => pattern.test(candidate))) return false;
    try {
      translate(candidate, { ...options, until: 'check-recursion' });
      return true;
    } catch (thrown) {
      if (thrown instanceof CompileError) return false;
      throw thrown;
    }
  };

const lines = (...each) => `${each.join('\n')}\n`;
const reducesTo = (source, patterns, expected) =>
  assert.fixture(reduce(source, validWith(patterns)), expected);

test('statements are unwrapped, and what they no longer use is dropped', () => {
  reducesTo(
    `LIBRARY ("stdio.h66");
     BEGIN INTEGER a, b, c := 1, 2, 3; INTEGER ARRAY v[0:9];
       a := 5;
       FOR b := 1 STEP 1 UNTIL 9 DO
         IF a > b AND c < 7 THEN print(a)
         ELSE BEGIN here: c := (a + v[b]) / 77 - 4; b := 2 END inner
     END FINISH`,
    [/\/ 77/],
    lines('BEGIN', '  INTEGER c;', '  c := 1 / 77', 'END'),
  );
});

test('a parameter goes with its actuals', () => {
  reducesTo(
    `BEGIN INTEGER x;
       PROCEDURE p(VALUE INTEGER a, b; LOCATION INTEGER c); c := a + b;
       p(2, 44, x)
     END`,
    [/\bp ?\(.*44/],
    lines('BEGIN', '  PROCEDURE p(VALUE INTEGER b);', '  ;', '  p(44)', 'END'),
  );
});

test('a procedure that is never called gives way to its body', () => {
  reducesTo(
    'BEGIN INTEGER x; PROCEDURE p; BEGIN PROCEDURE q; x := 1 / 77 END END',
    [/\/ 77/],
    lines('BEGIN', '  INTEGER x;', '  x := 1 / 77', 'END'),
  );
});

test('procedures and assignments are written out, and declarations joined', () => {
  const program = `BEGIN INTEGER x; INTEGER y; INTEGER z;
    INTEGER PROCEDURE part(VALUE INTEGER v); ANSWER v / 77;
    y := part(x); z := y END`;
  const stillFlows = (text) =>
    validWith([/z := (y|part|\(|x)/, /part\(x\)|x \/ 77/, /[vx] \/ 77/])(text) &&
    (!text.includes('z := y') || /y := /.test(text));
  const expected = lines('BEGIN', '  INTEGER x, z;', '  z := x / 77', 'END');
  assert.fixture(reduce(program, stillFlows), expected);
});

test('keywords keep their style', () => {
  reducesTo(
    `'begin' 'integer' long name, k; k := 2; 'if' k > 1 'then' long name := k 'mask' 6 'end'`,
    [/'mask' 6/],
    lines("'begin'", "  'integer' long name;", "  long name := 1 'mask' 6", "'end'"),
  );
  reducesTo(
    'begin integer j, k; k := 2; for j := 1, 2 do k := j * 1.5e-3 end',
    [/\* 1\.5e-3/],
    lines('begin', '  integer k;', '  k := 1 * 1.5e-3', 'end'),
  );
});

test('a comment stays only if the failure needs it, or it gives the options', () => {
  const program = `BEGIN INTEGER x; COMMENT an " END; x := 1; (one (two)) (three)
    BEGIN x := 2 END of it; x := 3 END`;
  const result = reduce(`COMMENT --checks;\n${program}`, validWith([/\(two\)/]));
  assert.match(result, /^COMMENT --checks;\nBEGIN\n[^"]*; *\n *\(one \(two\)\)\n/);
  assert.not.match(result, /three|of it/);
  reducesTo(
    `COMMENT hello;\n${program}`,
    [/of it/],
    lines('BEGIN', '  BEGIN', '  END of it', 'END'),
  );
});

test('a macro is written out if the failure is in its body, and kept if it is in its use', () => {
  const program = `BEGIN DEFINE size "9"; DEFINE step(v, n) "BEGIN v := 0; v := v / n + size END";
    INTEGER x; x := size; step(x, 55) END`;
  const inBody = (text) => validWith([/55/])(text) && /\/ (n|55)/.test(text);
  assert.fixture(reduce(program, inBody), lines('BEGIN', '  INTEGER x;', '  x := 1 / 55', 'END'));
  reducesTo(
    program,
    [/x := size/, /DEFINE size/],
    lines('BEGIN', '  DEFINE size "9";', '  INTEGER x;', '  x := size', 'END'),
  );
});

test('segments, COMMON items, table elements and presets are dropped', () => {
  reducesTo(
    `COMMON (INTEGER total; PROCEDURE add; TABLE t [1, 2] [a (3) 0, 0; b (9) 0, 3 PRESET 1, 2]);
     other BEGIN PROCEDURE add; total := total + 1; END;
     main BEGIN add; b[1] := a[0] END`,
    [/b \(9\)/],
    lines('COMMON (TABLE t [1, 2] [b (9) 0, 3]);', 'BEGIN', 'END'),
  );
});

test('text that is no program at all can be reduced', () => {
  const broken = 'BEGIN x := ) 1 ; IF THEN ELSE ; y := [ "open ( $ ; (never closed';
  assert.ok(reduce(broken, (text) => text.includes('$')).length < broken.length);
  for (let end = 0; end < broken.length; end++) reduce(broken.slice(0, end), () => true);
});

test('a failure that depends on layout keeps its layout', () => {
  const result = reduce('BEGIN a := 1;\tb := 2 END', (text) => text.includes('\tb'));
  assert.match(result, '\tb');
});

test('random programs shrink to a few lines, and no candidate is offered twice', () => {
  for (let seed = 0; seed < 12; seed++) {
    const { source, options } = generate(seed);
    const fails = validWith([/print\(/], options);
    const offered = [];
    const result = reduce(source, (text) => offered.push(text) && fails(text));
    assert.ok(fails(result) && result.split('\n').length <= 10, result);
    assert.ok(offered.length < 300, `${offered.length} calls`);
    assert.is(new Set(offered).size, offered.length);
  }
});

test.run();
