// The two things that a test of an optimisation asks: that it fires, and that it holds back.
import { test } from 'uvu';
import { linesToText } from '../../../passes/framework/line.ts';
import { printFlow } from '../../../passes/printers/flow.ts';
import { runOnFlow } from '../../support/flow.js';
import { assertSame } from '../../support/text.js';

export function rewrites(pass, title, before, after) {
  test(title, () => assertSame(linesToText(printFlow(runOnFlow([pass], before))), after));
}

export const keeps = (pass, title, text) => rewrites(pass, title, text, text);
