import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('a private procedure takes registers, and an unknown one the stack', () => {
  assertGives(
    'pass-arguments',
    `
    procedure f(a.1, p.1) -> 1
    entry:
      store [p.1], a.1
      x.1 = call @putchar(a.1)
      return x.1`,
    `
    procedure f
    entry:
      move.l %d0,a.1
      move.l %a0,p.1
      move.l a.1,(p.1)
      move.l a.1,[outgoing]
      jsr putchar
      move.l %d0,x.1
      move.l x.1,%d0
      rts`,
  );
});

test('an exported procedure follows C', () => {
  assertGives(
    'pass-arguments',
    `
    exported procedure f(a.1) -> 1
    entry:
      return a.1`,
    `
    procedure f
    entry:
      move.l [incoming],a.1
      move.l a.1,%d0
      move.l %d0,%a0
      rts`,
  );
});

test.run();
