/**
 * Reports each use of an extension that the profile has switched off.
 *
 *   BYTE b;   =>   error: BYTE is an extension, which is off in the official profile
 *
 * The parser always accepts the whole language. That keeps it simple, and lets this pass name the
 * extension, where a narrower grammar could only call it a syntax error.
 */
import { defineCheck } from '../framework/pass.ts';
import { type Extension, extensions } from '../framework/profile.ts';
import type { Span } from '../framework/span.ts';
import { collect } from '../framework/walk.ts';
import { type Parsed, Syntax } from '../languages/syntax.ts';
import { needExtension } from '../text/extensions.ts';

const kinds = [...Syntax.forms.values()].map(({ kind }) => kind);

export const checkExtensions = defineCheck('check-extensions', Syntax, (program, context) => {
  if (context.settings.profile.extensions.length === extensions.length) return;
  const need = (key: Extension, what: string, { span }: { span: Span }): void =>
    needExtension(key, what, span, context);
  const logicOperand = (operand: Parsed<'expression'>): void => {
    if (operand.kind === 'Bracket') need('bracketed-logic', 'a bracket in word logic', operand);
  };

  // The names of one specification share its type, which is to be reported only once.
  for (const node of new Set(collect(Syntax, program, ...kinds))) {
    if (node.kind === 'Type' && node.word === 'BYTE') need('byte', 'BYTE', node);
    if (node.kind === 'Type' && node.long) need('long', 'LONG', node);
    if (node.kind === 'Number' && node.radix === 'HEX') need('hex', 'HEX', node);
    if (node.kind === 'Number' && node.radix === 'BINARY') need('binary', 'BINARY', node);
    if (node.kind === 'Constant') need('constant', 'CONSTANT', node);
    if (node.kind === 'Anonymous' && node.type) {
      need('typed-anonymous', 'a typed anonymous reference', node);
    }
    if ('link' in node && node.link?.kind === 'String')
      need('link-names', 'a link name', node.link);
    if (node.kind === 'Numbers') {
      const string = node.presets.find(({ kind }) => kind === 'String');
      if (string) need('string-presets', 'a string in a preset', string);
    }
    if (node.kind === 'Bits') logicOperand(node.operand);
    if (node.kind === 'Logic') {
      if (node.operator.startsWith('S')) need('shifts', `the shift ${node.operator}`, node);
      logicOperand(node.left);
      logicOperand(node.right);
    }
  }
});
