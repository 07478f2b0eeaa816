import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('slots, outgoing arguments and a saved register', () => {
  assertGives(
    'build-frames',
    `
    procedure f(a.1) -> 1
      slot s[8]
    entry:
      store [^s+4], a.1
      call @g(^s)
      return a.1`,
    `
    procedure f
    entry:
      move.l %d2,-(%sp)
      sub.l #12,%sp
      move.l %d0,%d2
      move.l %d2,8(%sp)
      lea 4(%sp),%a0
      move.l %a0,(%sp)
      jsr g
      move.l %d2,%d0
      add.l #12,%sp
      move.l (%sp)+,%d2
      rts`,
  );
});

test('a slot beyond 32 KiB is reached through a borrowed register', () => {
  assertGives(
    'build-frames',
    `
    procedure f(a.1)
      slot s[40000]
    entry:
      store [^s+39996], a.1
      return`,
    `
    procedure f
    entry:
      sub.l #40000,%sp
      move.l %a0,-(%sp)
      move.l %sp,%a0
      add.l #40000,%a0
      move.l %d0,(%a0)
      move.l (%sp)+,%a0
      add.l #40000,%sp
      rts`,
  );
});

test.run();
