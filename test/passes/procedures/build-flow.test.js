import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { contextFor } from '../../../driver/translate.ts';
import { linesToText } from '../../../passes/framework/line.ts';
import { maker } from '../../../passes/framework/make.ts';
import { nowhere } from '../../../passes/framework/span.ts';
import { integerType, longType } from '../../../passes/languages/numbers.ts';
import { Closed } from '../../../passes/languages/procedure-steps.ts';
import { printFlow } from '../../../passes/printers/flow.ts';
import { buildFlow } from '../../../passes/procedures/build-flow.ts';
import { assertHolds } from '../../support/text.js';
import { after, linked } from './lowered.js';

const { holds, lacks } = after('build-flow');

const within = (statements) => `BEGIN INTEGER g; LONG INTEGER big; BYTE small;
  PROCEDURE p(VALUE INTEGER i, n; VALUE LONG INTEGER l); BEGIN ${statements} END
END`;

test('AND and OR test their right side only if they must', () => {
  holds(
    within('IF i < n AND g > 0 OR n = 9 THEN i := i + 1'),
    `entry:
       if i < n goto and else or
     and:
       t = load [@g]
       if t > 0 goto then else or
     or:
       if n = 9 goto then else end
     then:
       i = i + 1
       goto end
     end:
       return`,
  );
});

test('both arms of a conditional expression go straight to its destination', () => {
  holds(within('i := IF n > 0 THEN n + 1 ELSE 2'), 'then:\ni = n + 1\ngoto end\nelse:\ni = 2');
});

test('a 64-bit value is two words, the high one first', () => {
  holds(within(''), 'procedure p(i, n, l.high, l.low)');
  holds(within('big := l'), 'store [@big], l.high\nstore [@big+4], l.low');
  holds(
    within('l := l * l'),
    'l.high, l.low = routine long_multiply(l.high, l.low, l.high, l.low)',
  );
});

test('a BYTE is one byte of memory', () => {
  holds(within('i := small; small := n'), 'i = load.8 [@small]\nstore.8 [@small], n');
});

test('what cannot be reached is dropped, and a jump to a jump goes straight on', () => {
  holds(
    within('GOTO a; g := 1; b: g := 2; a: GOTO b'),
    'entry:\ngoto b\nb:\nstore [@g], 2\ngoto b',
  );
  holds(within('a: GOTO a'), 'entry:\ngoto a\na:\ngoto a');
});

test('a switch becomes a case', () => {
  holds(within('SWITCH s := a, b; GOTO s[i]; a: g := 1; b:'), 'case s.index of a, b');
});

test('a typed procedure that runs off its end still returns enough words', () => {
  holds(
    'BEGIN LONG INTEGER PROCEDURE f(VALUE INTEGER i); IF i > 0 THEN ANSWER 1 END',
    'return 0, 0',
  );
});

test('a CODE statement gets addresses for memory, and values for the rest', () => {
  holds(
    within('CODE BEGIN "nop" : "=d" (i), "=m" (g), "=d" (small) : "g" (l), "m" (big) END'),
    `t, t = code "nop"(@g, l.high, l.low, @big)
     store.8 [@small], t
     i = t`,
  );
});

test('data is static, absolute, external or in the frame', () => {
  const program = `ABSOLUTE (INTEGER port/4096); EXTERNAL (INTEGER far);
    BEGIN PROCEDURE p; BEGIN INTEGER ARRAY a[0:2]; a[1] := port; far := "ab" END END`;
  holds(program, 'absolute port[4] at 4096\nstatic text[4] = { +0: 02616200 }');
  holds(program, 'slot a[12]\nentry:\nt = load [4096] volatile\nstore [^a+4], t');
  holds(program, 'store [@far], t');
  lacks(program, 'static far');
});

test('COMMON is open to other objects only if there are any', () => {
  const program = 'COMMON (INTEGER a, b; PROCEDURE p); BEGIN PROCEDURE p; ; p END';
  holds(program, 'static a[8] shared a+0, b+4', linked);
  holds(program, 'exported procedure p()', linked);
  lacks(program, /shared|exported procedure p/);
  holds(program, 'exported procedure __coral_main()');
});

// No Coral program gives these trees today, but the language allows them.
const make = maker(Closed, () => nowhere);
const read = (reference) => make.Read({ reference });

function flowOf(statement) {
  const body = make.Block({ declarations: [], body: [statement] });
  const program = make.Program({ globals: [], segments: [make.Segment({ name: 'main', body })] });
  return linesToText(printFlow(buildFlow.run(program, contextFor({}))));
}

test('a variable is copied if a later operand changes it', () => {
  const target = make.Temporary({ name: 'x', type: integerType });
  const effect = make.Assign({ target, value: make.Word({ value: 1 }) });
  const right = make.After({ effect, value: read(target) });
  const value = make.Binary({ operator: 'add', left: read(target), right });
  assertHolds(flowOf(make.Assign({ target, value })), 't.1 = x\nx = 1\nx = t.1 + x');
});

test('the halves of a variable can change places', () => {
  const target = make.Temporary({ name: 'x', type: longType });
  const [low, high] = ['high', 'low'].map((half) => make.Half({ half, operand: read(target) }));
  const swap = make.Assign({ target, value: make.Join({ high, low }) });
  assertHolds(flowOf(swap), 't.1 = x.high\nx.high = x.low\nx.low = t.1');
});

test("a jump to another procedure's label is a fault in an earlier pass", () => {
  const jump = make.Goto({ destination: make.ToLabel({ name: 'away' }) });
  assert.throws(() => flowOf(jump), /jump to away/);
});

test.run();
