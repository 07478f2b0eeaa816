import { test } from 'uvu';
import { after } from '../procedures/lowered.js';

const { holds } = after('lay-out-storage');

test('an area covers a declaration with its overlays', () => {
  const program = 'BEGIN INTEGER a, b; OVERLAY b WITH INTEGER c, d; d := b END';
  holds(program, 'STATIC INTEGER ARRAY a[0:2];\nPROCEDURE');
  holds(program, 'INTEGER AT[&a + 8] := INTEGER AT[&a + 4];');
});

test('an overlay that sticks out in front moves everything up, by whole words', () => {
  const program = 'BEGIN BYTE ARRAY a[1:2] := 7, 8; OVERLAY a WITH BYTE z; z := a[1] END';
  holds(program, 'STATIC INTEGER ARRAY a[0:1] := { +4: 0708 };');
  holds(program, 'BYTE AT[&a + 3] := BYTE AT[((&a + 4) + -1) + 1];');
});

test('the preset of an overlay replaces what lies under it', () => {
  holds('BEGIN INTEGER a, b := 1, 2; OVERLAY b WITH BYTE c := 9; END', '{ +0: 00000001 09000002 }');
});

test('ABSOLUTE and EXTERNAL data stay where they are', () => {
  const overlaid = 'BEGIN OVERLAY a WITH INTEGER z; z := 1 END';
  holds(`ABSOLUTE (INTEGER ARRAY a/4096 [1:1]); ${overlaid}`, 'a[0:1] / 4092;');
  holds(`EXTERNAL (INTEGER ARRAY a[1:1]); ${overlaid}`, 'INTEGER AT[&a + -4] := 1;');
});

test('a formal is left alone', () => {
  holds('BEGIN PROCEDURE p(VALUE INTEGER n); n := 1 END', '\nn := 1;');
});

test.run();
