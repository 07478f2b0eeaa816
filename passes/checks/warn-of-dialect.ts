/**
 * Warns where a program seems to be written for XGC's compiler, in which addresses count bytes
 * and strings are C's, but is being compiled with word addresses or counted strings.
 *
 *   [LOCATION(a) + 4 * i]        steps by the number of bytes in a word
 *   write (1, "hello", 5)        hands C a string that starts with its length
 *
 * Such a program compiles, and then does the wrong thing.
 */
import type { Sort } from '../framework/language.ts';
import { defineCheck } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { collect } from '../framework/walk.ts';
import { Resolved } from '../languages/resolved.ts';

type Expression = Sort<typeof Resolved, 'expression'>;

const isFour = (node: Expression): boolean => node.kind === 'Integer' && node.value === 4n;

/** The procedures of the library that know how the profile lays a string out. */
const stringAware = /^(print|string|outstring)/;

export const warnOfDialect = defineCheck('warn-of-dialect', Resolved, (program, context) => {
  const { addressing, strings } = context.settings.profile;
  const warned = new Set<string>();
  const warn = (span: Span, assumption: string): void => {
    if (warned.has(assumption)) return;
    warned.add(assumption);
    const hint = 'if it was written for XGC, use --profile=xgc';
    context.warning(span, `this seems to assume ${assumption}`, { hint, section: 'D.1.2' });
  };
  const imports = collect(Resolved, program, 'ImportProcedure');
  const inC = new Set(
    imports.filter((i) => !i.common && !stringAware.test(i.name)).map((i) => i.name),
  );

  for (const node of collect(Resolved, program, 'Call', 'Arithmetic')) {
    if (node.kind === 'Call' && strings === 'counted' && inC.has(node.name)) {
      const text = node.actuals.find((a) => a.kind === 'ValueActual' && a.value.kind === 'String');
      if (text) warn(text.span, 'C strings, but a string starts with its length');
    }
    if (node.kind === 'Arithmetic' && addressing === 'word' && node.left.kind === 'Location') {
      const { right } = node;
      const timesFour =
        right.kind === 'Arithmetic' &&
        right.operator === '*' &&
        [right.left, right.right].some(isFour);
      const scalar = node.left.reference.kind === 'Variable' && isFour(right);
      if (timesFour || scalar) warn(node.span, 'byte addresses, but addresses count words');
    }
  }
});
