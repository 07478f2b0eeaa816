/**
 * Looks for a pending jump after each call that may end in one.
 *
 *   p(); ... done: ...   =>   p(); IF __coral_jump <> 0 THEN GOTO landing; ... done: ... RETURN;
 *                             landing: IF __coral_jump = LABEL(done) THEN
 *                                        BEGIN __coral_jump := 0; GOTO done END;
 *                                      RETURN
 *
 * The next pass makes a GOTO leave a procedure by returning. Each caller in turn then takes the
 * jump, if the label is its own, or else returns too. So registers are restored in the usual way,
 * the back end needs to know nothing, and a program with no such jumps pays nothing.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { integerType, type NumberType } from '../languages/numbers.ts';
import { OnlyValues, WithReturns } from '../languages/procedure-steps.ts';
import { blockOf, labelsOf, Scoped } from './bodies.ts';
import { findFarJumps, pendingJump } from './far-jumps.ts';
import { scalar, setWord, when, wordIn } from './nodes.ts';

type L = typeof WithReturns;
type Statement = Sort<L, 'statement'>;
type Call = Extract<Sort<L, 'expression'>, { kind: 'Call' | 'CallAt' }>;
type Watching = Tools<typeof OnlyValues, L>;

const clear = (make: Make<L>): Statement => setWord(pendingJump, make.Word({ value: 0 }), make);

function takeJump(name: string, make: Make<L>): Statement {
  const destination = make.ToLabel({ name });
  const take = make.Sequence({ body: [clear(make), make.Goto({ destination })] });
  return when([wordIn(pendingJump, make), '=', make.LabelValue({ destination })], take, make);
}

/** A segment has no caller, so it goes on to the other segment's label itself. */
function passOn({ make, fresh }: Watching): Statement {
  const target = make.Temporary({ name: fresh('label'), type: integerType });
  const jump = make.Goto({
    destination: make.ToValue({ value: make.Read({ reference: target }) }),
  });
  return make.Sequence({
    body: [make.Assign({ target, value: wordIn(pendingJump, make) }), clear(make), jump],
  });
}

export const watchCalls = definePass(
  'watch-calls',
  OnlyValues,
  WithReturns,
  (program, { settings }) => {
    const { possible, targets, mayJump } = findFarJumps(program, settings);
    if (!possible) return {};
    /** The label of the body's landing, once something needs it. */
    const landing = new Scoped<string | undefined>(undefined);

    function watch({ make, fresh }: Watching): Statement {
      landing.value ??= fresh('landing');
      const jump = make.Goto({ destination: make.ToLabel({ name: landing.value }) });
      return when([wordIn(pendingJump, make), '<>', make.Word({ value: 0 })], jump, make);
    }

    function watched(call: Call, tools: Watching): Sort<L, 'expression'> {
      if (!mayJump(call)) return call;
      const { make, fresh } = tools;
      const type: NumberType = call.result ?? integerType;
      const target = make.Temporary({ name: fresh('t'), type });
      const effect = make.Sequence({ body: [make.Assign({ target, value: call }), watch(tools)] });
      return make.After({ effect, value: make.Read({ reference: target }) });
    }

    function withLanding<Owner extends { kind: string; body: Statement }>(
      owner: Owner,
      tools: Watching,
    ): Owner {
      const { make } = tools;
      const [block, isSegment] = [blockOf<Statement>(owner), owner.kind === 'Segment'];
      const own = labelsOf(block).filter(({ name }) => targets.has(name));
      // Once segments are procedures, a jump from another segment will come in at the top.
      const entry = isSegment && own.length > 0 ? [watch(tools)] : [];
      if (!landing.value) return owner;
      const body = [
        ...entry,
        ...block.body,
        make.Return({}),
        make.Label({ name: landing.value, common: false }),
        ...own.map(({ name }) => takeJump(name, make)),
        isSegment ? passOn(tools) : make.Return({}),
      ];
      return { ...owner, body: { ...block, body } };
    }

    const word = scalar(
      pendingJump,
      integerType,
      settings.linking === 'whole' ? 'static' : 'common',
    );
    return {
      Program: (node, { make }) => ({ ...node, globals: [...node.globals, make.Store(word)] }),
      Segment: {
        down: (_, tools, descend) => landing.during(undefined, () => withLanding(descend(), tools)),
      },
      Procedure: {
        down: (_, tools, descend) => landing.during(undefined, () => withLanding(descend(), tools)),
      },
      Call: watched,
      CallAt: watched,
      Perform: {
        down({ call }, tools, descend) {
          if ((call.kind !== 'Call' && call.kind !== 'CallAt') || !mayJump(call)) return descend();
          const { make, go } = tools;
          const perform = make.Perform({ call: { ...call, actuals: call.actuals.map(go.actual) } });
          return make.Sequence({ body: [perform, watch(tools)] });
        },
      },
    };
  },
);
