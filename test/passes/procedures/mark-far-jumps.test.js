import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('mark-far-jumps');

test('only a jump out of its body goes through a label value', () => {
  holds(
    'BEGIN PROCEDURE p; BEGIN GOTO near; near: GOTO far END; far: END',
    'GOTO near;\nnear:\nGOTO AT[LABEL(far)];',
  );
});

test('a jump to another segment is far too', () => {
  holds('COMMON (LABEL l); one BEGIN GOTO l END; two BEGIN l: END', 'GOTO AT[LABEL(l)];');
});

test.run();
