import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { memoryHost } from '../../../driver/hosts.ts';
import { interpretFlow } from '../../../interp/flow/interpret.ts';
import { parseFlow } from '../../support/flow.js';

const main = 'exported procedure __coral_main()\nentry:';
const exitWith = (value) => `call @__coral_linux(1, ${value})\nreturn`;
const run = (text, options) =>
  interpretFlow(parseFlow(text, true), { host: memoryHost(), ...options });

test('reads presets and pointers, writes output, and reports the final data', () => {
  const host = memoryHost();
  const { ending, statics } = run(
    `static text[4] = { +0: 6869ff00 }
     static where[4] = { +0: @text+2 }
     absolute port[4] at 268435456
     ${main}
       call @__coral_linux(4, 1, @text, 2)
       p = load [@where]
       signed = load.8 [p]
       unsigned = load.16u [p]
       store.16 [268435456], signed
       store.16 [268435458], unsigned
       return`,
    { host },
  );
  assert.equal(ending, { kind: 'exit', status: 0 });
  assert.is(new TextDecoder().decode(host.written(1)), 'hi');
  assert.equal([...statics.get('port')], [255, 255, 255, 0]);
});

test('the phis of a block choose all at once', () => {
  const { ending } = run(`${main}
      goto loop
    loop:
      a = phi(entry: 1, loop: b)
      b = phi(entry: 2, loop: a)
      if a = 1 goto loop else done
    done:
      ${exitWith('b')}`);
  assert.is(ending.status, 1);
});

test('a narrow branch sees only the low bytes, and a case counts from 0', () => {
  const { ending } = run(`${main}
      q, r = routine divide(17, 4)
      if.8 384 < 0 goto choose else bad
    choose:
      case r of bad, good
    good:
      ${exitWith('q')}
    bad:
      fail switch`);
  assert.is(ending.status, 4);
});

const recursion = (depth) => `procedure down(n) -> 1
    slot kept[4]
  entry:
    store [^kept], n
    if n = 0 goto done else again
  again:
    m = n - 1
    call @down(m)
    goto done
  done:
    k = load [^kept]
    return k
  ${main}
    r = call @down(${depth})
    ${exitWith('r')}`;

test('recursion goes 100,000 deep, each call with its own slots', () => {
  assert.equal(run(recursion(100_000)).ending, { kind: 'exit', status: 100_000 % 256 });
});

test('an endless recursion overflows the stack, or runs out of steps', () => {
  assert.is(run(recursion(-1).replace('[4]', '[4000]')).ending.message, 'stack overflow');
  assert.is(run(recursion(-1), { maxSteps: 100 }).ending.kind, 'out-of-steps');
});

test('failures and missing procedures are errors with a place', () => {
  const { ending } = run(`${main}\nfail division`);
  assert.is(ending.message, 'division by zero');
  assert.ok(ending.span);
  assert.is(run(`${main}\ncall @absent()\nreturn`).ending.message, "'absent' is not defined");
});

test.run();
