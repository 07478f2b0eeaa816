/**
 * Rewrites a FOR statement as assignments, tests and jumps (§7.10).
 *
 *   FOR i := 1 STEP 1 UNTIL n DO S   =>         limit := n; i := 1;
 *                                         loop: IF i > limit THEN GOTO done;
 *                                               S; i := i step 1; GOTO loop;
 *                                         done:
 *
 * The controlled statement is never copied: it may hold labels, and copies of nested loops would
 * multiply. The elements of a longer list take turns at it, each noting where to come back to.
 */
import type { Tools } from '../framework/cases.ts';
import type { Kind, Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Loopless, WellTyped } from '../languages/expression-steps.ts';
import { integerType } from '../languages/numbers.ts';
import { increment, isBeyond } from './for-steps.ts';
import { pin } from './pin.ts';
import { promoted } from './representation.ts';

type Statement = Sort<typeof Loopless, 'statement'>;
type Expression = Sort<typeof Loopless, 'expression'>;
type Element = Sort<typeof WellTyped, 'forElement'>;

interface Loop extends Tools<typeof WellTyped, typeof Loopless> {
  readonly variable: Sort<typeof Loopless, 'reference'>;
  readonly checks: boolean;
}

/** A new label: the statement that places it, and one that jumps to it. */
function newLabel(hint: string, { make, fresh }: Loop): { here: Statement; jump: Statement } {
  const name = fresh(hint);
  const jump = make.Goto({ destination: make.ToLabel({ name }) });
  return { here: make.Label({ name, common: false }), jump };
}

function stepElement(
  element: Kind<typeof WellTyped, 'Step'>,
  body: Statement[],
  loop: Loop,
): Statement[] {
  const { variable, make, fresh, go } = loop;
  const setup: Statement[] = [];
  const evaluatedOnce = (hint: 'first' | 'step' | 'limit'): Expression => {
    const value = go.expression(element[hint]);
    if (value.kind === 'Constant') return value;
    const target = make.Temporary({ name: fresh(hint), type: promoted(variable.type) });
    setup.push(make.Assign({ target, value }));
    return make.Read({ reference: target });
  };
  const [first, step, limit] = [
    evaluatedOnce('first'),
    evaluatedOnce('step'),
    evaluatedOnce('limit'),
  ];
  const [top, done] = [newLabel('loop', loop), newLabel('done', loop)];
  const stepping = { variable, step, element };
  const condition = isBeyond(stepping, limit, limit, make);
  return [
    ...setup,
    make.Assign({ target: variable, value: first }),
    top.here,
    make.If({ condition, consequence: done.jump, alternative: undefined }),
    ...body,
    ...increment(stepping, loop.checks, make),
    top.jump,
    done.here,
  ];
}

function runElement(element: Element, body: Statement[], loop: Loop): Statement[] {
  if (element.kind === 'Step') return stepElement(element, body, loop);
  const { variable, make, go } = loop;
  const assign = make.Assign({ target: variable, value: go.expression(element.value) });
  if (element.kind === 'Single') return [assign, ...body];
  const top = newLabel('loop', loop);
  const condition = go.condition(element.condition);
  const consequence = make.Sequence({ body: [...body, top.jump] });
  const test = make.If({ condition, consequence, alternative: undefined });
  return element.once ? [assign, top.here, test] : [top.here, assign, test];
}

function takeTurns(elements: readonly Element[], body: Statement, loop: Loop): Statement[] {
  const { make, fresh } = loop;
  const turn = make.Temporary({ name: fresh('turn'), type: integerType });
  const [start, done] = [newLabel('body', loop), newLabel('done', loop)];
  const resumes = elements.map(() => newLabel('resume', loop));
  const turns = elements.flatMap((element, i) => {
    const note = make.Assign({ target: turn, value: make.Word({ value: i }) });
    return runElement(element, [note, start.jump, resumes[i].here], loop);
  });
  /** Finds the way back by halving, so that a long list stays quick. */
  const goBack = (from: number, to: number): Statement => {
    if (from === to) return resumes[from].jump;
    const middle = (from + to) >> 1;
    const [left, right] = [make.Read({ reference: turn }), make.Word({ value: middle })];
    const condition = make.Comparison({ operator: '<=', type: integerType, left, right });
    const [consequence, alternative] = [goBack(from, middle), goBack(middle + 1, to)];
    return make.If({ condition, consequence, alternative });
  };
  return [...turns, done.jump, start.here, body, goBack(0, elements.length - 1), done.here];
}

export const desugarFor = definePass('desugar-for', WellTyped, Loopless, (_, { settings }) => ({
  For: {
    down({ variable, elements, body }, tools) {
      const { setup, place } = pin(tools.go.reference(variable), tools);
      const loop = { ...tools, variable: place, checks: settings.checks };
      const controlled = tools.go.statement(body);
      const statements =
        elements.length === 1
          ? runElement(elements[0], [controlled], loop)
          : takeTurns(elements, controlled, loop);
      return tools.make.Sequence({ body: [...setup, ...statements] });
    },
  },
}));
