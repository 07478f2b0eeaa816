/**
 * Warns where a program seems to be written for XGC's compiler, in which addresses count bytes
 * and strings are C's, but is being compiled with word addresses or counted strings.
 *
 *   [LOCATION(a) + 4 * i]        steps by the number of bytes in a word
 *   write (1, "hello", 5)        hands C a string that starts with its length
 *
 * Such a program compiles, and then does the wrong thing.
 */
import type { ProgramOf, Sort } from '../framework/language.ts';
import { defineCheck } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { collect } from '../framework/walk.ts';
import { Resolved } from '../languages/resolved.ts';

type Expression = Sort<typeof Resolved, 'expression'>;
type Program = ProgramOf<typeof Resolved>;

const isFour = (node: Expression): boolean => node.kind === 'Integer' && node.value === 4n;
const isTimesFour = (node: Expression): boolean =>
  node.kind === 'Arithmetic' && node.operator === '*' && [node.left, node.right].some(isFour);

/** The first sum that steps an address by fours, unless another shows that it counts words. */
function byteStep(program: Program): Span | undefined {
  const pointers = new Set(
    collect(Resolved, program, 'Assign').flatMap(({ target, value }) => {
      const isAddress =
        value.kind === 'Location' || (value.kind === 'Call' && value.name === 'malloc');
      return isAddress && target.kind === 'Variable' ? [target.name] : [];
    }),
  );
  const isPointer = (node: Expression): boolean =>
    node.kind === 'Read' && node.reference.kind === 'Variable' && pointers.has(node.reference.name);
  const sums = collect(Resolved, program, 'Arithmetic').filter(
    ({ operator, left }) => operator === '+' && (left.kind === 'Location' || isPointer(left)),
  );
  if (sums.some(({ right }) => right.kind === 'Integer' && right.value % 4n !== 0n))
    return undefined;
  // Four past an array's element is as likely to be four elements on.
  const isElement = (node: Expression): boolean =>
    node.kind === 'Location' && node.reference.kind !== 'Variable';
  return sums.find(({ left, right }) => isTimesFour(right) || (isFour(right) && !isElement(left)))
    ?.span;
}

/** The procedures of the library that know how the profile lays a string out. */
const stringAware = /^(print|string|outstring)/;

/** The first string that is handed to a procedure which is probably written in C. */
function cString(program: Program): Span | undefined {
  const imports = collect(Resolved, program, 'ImportProcedure');
  const inC = new Set(
    imports.filter((i) => !i.common && !stringAware.test(i.name)).map((i) => i.name),
  );
  return collect(Resolved, program, 'Call')
    .flatMap(({ name, actuals }) => (inC.has(name) ? actuals : []))
    .find((actual) => actual.kind === 'ValueActual' && actual.value.kind === 'String')?.span;
}

export const warnOfDialect = defineCheck('warn-of-dialect', Resolved, (program, context) => {
  const { addressing, strings } = context.settings.profile;
  const warn = (span: Span | undefined, assumption: string): void => {
    const hint = 'if it was written for XGC, use --profile=xgc';
    if (span)
      context.warning(span, `this seems to assume ${assumption}`, { hint, section: 'D.1.2' });
  };
  if (addressing === 'word') warn(byteStep(program), 'byte addresses, but addresses count words');
  if (strings === 'counted')
    warn(cString(program), 'C strings, but a string starts with its length');
});
