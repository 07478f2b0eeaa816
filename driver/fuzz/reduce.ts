/**
 * Shrinks a program for as long as it goes on failing.
 *
 * The reducer only proposes. Whether a candidate is still valid, still well defined and still
 * fails in the same way is all for the predicate to say. Large cuts are tried first, because each
 * one that succeeds saves trying all the small ones inside it.
 */
import { type Change, changed } from './reducer/edits.ts';
import {
  inlineAssignments,
  inlineMacros,
  inlineProcedures,
  unwrapProcedures,
} from './reducer/inlining.ts';
import {
  dropComments,
  dropParameters,
  dropStatements,
  joinDeclarations,
  type Program,
  read,
  shortenLists,
  simplifyExpressions,
  type Tactic,
  unwrapStatements,
} from './reducer/tactics.ts';
import { tidied } from './reducer/tidy.ts';

type Predicate = (candidate: string) => boolean;

/** Powers of two, from about half the longest list down to one. */
function runSizes(lists: readonly (readonly unknown[])[]): number[] {
  const longest = lists.reduce((most, { length }) => Math.max(most, length), 2);
  const count = Math.floor(Math.log2(longest));
  return Array.from({ length: count }, (_, i) => 2 ** (count - 1 - i));
}

/** Each round starts with the tactics that remove the most. */
const round = ({ blocks, lists }: Program): Tactic[] => [
  dropComments,
  ...runSizes(blocks).map(dropStatements),
  unwrapStatements,
  dropStatements(1),
  simplifyExpressions,
  dropParameters,
  ...runSizes(lists).map(shortenLists),
  inlineMacros,
  inlineProcedures,
  unwrapProcedures,
  inlineAssignments,
  joinDeclarations,
];

/**
 * Tries a tactic's changes from the end of the text to its start. That order removes uses before
 * their declarations, meets a phrase before its parts, and leaves the untried text where it was.
 */
function sweep(start: Program, tactic: Tactic, accepts: Predicate): Program {
  let [program, limit] = [start, start.source.length];
  for (;;) {
    const { source } = program;
    const change: Change | undefined = tactic(program)
      .filter(([{ end }]) => end <= limit)
      .sort(([a], [b]) => b.end - a.end || a.start - b.start)
      .find((each) => accepts(changed(source, each)));
    if (!change) return program;
    program = read(changed(source, change));
    limit = change[0].start + change[0].text.length + 1;
  }
}

/** `source` is taken to fail. The result is either that, or a text that the predicate accepted. */
export function reduce(source: string, stillFails: Predicate): string {
  // No text is offered twice, even in another layout. That saves time and rules out a cycle.
  const essence = (text: string): string => text.replace(/\s+/g, '');
  const tried = new Set([essence(source)]);
  const accepts: Predicate = (candidate) =>
    tried.size < tried.add(essence(candidate)).size && stillFails(candidate);

  let program = read(source);
  for (let before: Program | undefined; program !== before; ) {
    before = program;
    for (const tactic of round(program)) program = sweep(program, tactic, accepts);
  }
  const neat = tidied(program.source);
  return neat === program.source || stillFails(neat) ? neat : program.source;
}
