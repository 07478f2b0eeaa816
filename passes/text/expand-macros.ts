/**
 * Replaces each use of a macro by its body (§11.2).
 *
 *   DEFINE twice(e) "(e) * 2"; x := twice(a + 1)   =>   x := (a + 1) * 2
 *
 * A body goes back on the input and is read again, so it may use or define other macros. Each of
 * its symbols remembers the use that brought it, which lets an error show the whole trail.
 */
import type { Context } from '../framework/context.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { Expanded, type Token, Tokens } from '../languages/text.ts';
import { limits } from '../limits.ts';
import { significant } from './extensions.ts';
import { giveUp, type Macro, takeActuals, takeDefinition, takeName, takeSymbol } from './macros.ts';

function depthOf(span: Span): number {
  return span.via ? 1 + depthOf(span.via.use) : 0;
}

function substitute(macro: Macro, use: Token, actuals: Token[][], context: Context): Token[] {
  const { name, formals } = macro;
  if (actuals.length !== formals.length) {
    const counts = `takes ${formals.length} argument(s), but is given ${actuals.length}`;
    context.error(use.span, `the macro '${name.text}' ${counts}`, {
      section: '11.2.2',
      notes: [{ span: name.span, message: 'it is defined here' }],
    });
  }
  const via = { macro: name.text, use: use.span };
  const missing: Token[] = [{ kind: 'Number', span: use.span, text: '1' }];
  const result: Token[] = [];
  for (const token of macro.body()) {
    const mayBeFormal = token.kind === 'Name' || token.kind === 'Digits';
    const index = mayBeFormal ? formals.indexOf(significant(token.text, context)) : -1;
    const { file, start, end } = token.span;
    if (index < 0) result.push({ ...token, span: { file, start, end, via } });
    else for (const each of actuals[index] ?? missing) result.push(each);
    // A large actual that is used many times must not fill memory before it is counted.
    if (result.length > limits.expandedSymbols) break;
  }
  return result;
}

export const expandMacros = definePass('expand-macros', Tokens, Expanded, (_, context) => {
  let budget: number = limits.expandedSymbols;

  function expand(tokens: readonly Token[]): Sort<typeof Expanded, 'token'>[] {
    /** The definitions of each name, the most recent last (§11.2.4). */
    const macros = new Map<string, Macro[]>();
    const definitions = (name: Token): Macro[] => macros.get(significant(name.text, context)) ?? [];
    const pending = tokens.toReversed();
    const output: Sort<typeof Expanded, 'token'>[] = [];

    for (let token = pending.pop(); token; token = pending.pop()) {
      const isHex = output.at(-2)?.text === 'HEX' && /^[\da-f.]+$/i.test(token.text);
      const mayBeMacro = token.kind === 'Name' || (token.kind === 'Digits' && !isHex);
      const macro = mayBeMacro ? definitions(token).at(-1) : undefined;
      if (macro) {
        if (depthOf(token.span) >= limits.expansionDepth) {
          const cause = `is endless, or passes the limit of ${limits.expansionDepth} levels`;
          giveUp(token.span, `the expansion of the macro '${token.text}' ${cause}`, context);
        }
        const actuals = macro.formals.length > 0 ? takeActuals(token, pending, context) : [];
        budget -=
          1 + macro.body().length + actuals.reduce((sum, { length }) => sum + length / 8, 0);
        const body = substitute(macro, token, actuals, context);
        budget -= Math.max(0, body.length - macro.body().length);
        if (budget < 0)
          giveUp(
            token.span,
            `macro expansion passes the limit of ${limits.expandedSymbols} symbols`,
            context,
          );
        for (const each of body.reverse()) pending.push(each);
      } else if (token.kind === 'Keyword' && token.text === 'DEFINE') {
        const defined = takeDefinition(token, pending, context);
        if (!defined) continue;
        const stack = definitions(defined.name);
        stack.push(defined);
        macros.set(significant(defined.name.text, context), stack);
      } else if (token.kind === 'Keyword' && token.text === 'DELETE') {
        const name = takeName(token, pending, context);
        takeSymbol(pending, ';');
        if (name && !definitions(name).pop()) {
          context.error(name.span, `there is no macro '${name.text}'`, { section: '11.2.4' });
        }
      } else if (token.kind !== 'Body') output.push(token);
    }
    return output;
  }

  return {
    File: { down: ({ tokens }, { make }) => make.File({ tokens: expand(tokens) }) },
    Body: () => [],
  };
});
