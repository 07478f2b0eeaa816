import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../driver/fuzz/generate.ts';
import { memoryHost } from '../../../driver/hosts.ts';
import { interpretStage, oraclePass, runnable } from '../../../driver/interpret.ts';
import { translate } from '../../../driver/translate.ts';
import { keywords } from '../../../passes/text/keywords.ts';

const programs = (count) => Array.from({ length: count }, (_, seed) => generate(seed));

test('a seed always gives the same program, and no other seed gives it', () => {
  assert.equal(generate(7), generate(7));
  const bodies = programs(200).map(({ source }) => source.split('\n').slice(2).join());
  assert.is(new Set(bodies).size, 200);
});

test('the first comment gives the options, and the second the input', () => {
  for (const { source, input, options } of programs(100)) {
    const [flags, second] = source.split('\n');
    assert.match(flags, `--profile=${options.profile}`);
    assert.is(flags.includes('--checks'), options.checks);
    assert.is(flags.includes('--set for-while=once'), options.set?.['for-while'] === 'once');
    assert.match(second, `input ${input.trim()};`);
  }
});

test('programs are valid, well defined and quick, and nearly all run to their end', () => {
  let [printed, slow] = [0, 0];
  for (const { source, input, options } of programs(200)) {
    const { stage } = translate(source, { ...options, until: oraclePass });
    const host = memoryHost(input);
    const running = { host, checks: options.checks, maxSteps: 75_000 };
    const { ending, steps } = interpretStage(runnable(stage, oraclePass, options), running);
    assert.ok(['exit', 'error'].includes(ending.kind), `${ending.kind}\n${source}`);
    if (ending.status === 0 && host.written(1).length > 0) printed++;
    if (steps > 5000) slow++;
  }
  assert.ok(printed >= 185, `only ${printed} printed their checksum`);
  assert.ok(slow <= 6, `${slow} are slow, but only a loop that tries DBRA's limit should be`);
});

test('between them the programs use the whole language, in each style', () => {
  const text = programs(500)
    .map(({ source }) => source)
    .join('');
  const unused = [...keywords].filter((word) => !new RegExp(`\\b${word}\\b`).test(text));
  assert.equal(unused, []);
  for (const begin of ["'BEGIN'", "'begin'", '\nbegin']) assert.ok(text.includes(begin), begin);
});

test('some programs have the shapes that show particular faults', () => {
  const sources = programs(500).map(({ source }) => source);
  const shapes = {
    'a limit that the body changes': /UNTIL (\w+) DO BEGIN[\s\S]*?\n *\1 := \1 [-+] \d\n *END/,
    'a step that the body changes':
      /STEP (\w+) UNTIL \S+ DO BEGIN[\s\S]*?\n *\1 := \1 [-+] \d\n *END/,
    'mutual recursion': /RECURSIVE (\w+)\(.*BEGIN\n.*RECURSIVE .*\n.*\b\1\(n\d+ - 1/,
    'tree recursion': /(p\d+)\(n\d+ - 2.* \1\(n\d+ - 1/,
    'a real number in the input': /input .*\d\.\d[\s\S]*readreal/,
    'a mathematical function': /\b(sin|cos|exp|ln)\(/,
  };
  for (const [name, pattern] of Object.entries(shapes)) {
    assert.ok(
      sources.some((source) => pattern.test(source)),
      name,
    );
  }
});

test.run();
