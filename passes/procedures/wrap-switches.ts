/**
 * Turns a switch that is used away from home into a procedure from index to label (§8.3.3.2).
 *
 *   SWITCH s := a, b   =>   INTEGER PROCEDURE s(VALUE INTEGER index);
 *                           IF index u> 2 THEN ANSWER 0;
 *                           CASE index OF ANSWER 0; ANSWER LABEL(a); ANSWER LABEL(b) END
 *   GOTO s[i]          =>   GOTO AT[{ t := s(i); IF t = 0 THEN FAIL switch; t }]
 *
 * A switch parameter is then just a procedure parameter, and a COMMON switch a COMMON procedure.
 * It is the user that fails on a bad index, so that the error can name the user's line.
 */
import { share } from '../expressions/words.ts';
import type { Tools } from '../framework/cases.ts';
import type { Kind, Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import type { Signature } from '../languages/declarations.ts';
import { integerType } from '../languages/numbers.ts';
import { NoSwitches, WithCases } from '../languages/procedure-steps.ts';
import { declarationsOf, isExported } from './bodies.ts';
import { when, wordActual, wordFormal, wordIn } from './nodes.ts';

type Out<S extends 'declaration' | 'destination' | 'expression' | 'statement'> = Sort<
  typeof NoSwitches,
  S
>;
type Wrapping = Tools<typeof WithCases, typeof NoSwitches>;

const signature: Signature = {
  result: integerType,
  parameters: [{ mode: 'value', type: integerType }],
};

function asProcedure(
  { name, common, entries }: Kind<typeof WithCases, 'Switch'>,
  { make, fresh, go }: Wrapping,
): Out<'declaration'> {
  const formal = wordFormal(fresh('index'), make);
  const index = wordIn(formal.name, make);
  const answer = (value: Out<'expression'>): Out<'statement'> =>
    make.Answer({ value, type: integerType });
  const none = answer(make.Word({ value: 0 }));
  const arms = entries.map((each) =>
    answer(make.LabelValue({ destination: go.destination(each) })),
  );
  const statements = [
    when([index, 'u>', make.Word({ value: arms.length })], none, make),
    make.Case({ index, arms: [none, ...arms] }),
  ];
  const body = make.Block({ declarations: [], body: statements });
  return make.Procedure({
    name,
    common,
    recursive: false,
    result: integerType,
    formals: [formal],
    body,
  });
}

function lookUp(
  { name, index }: Kind<typeof WithCases, 'ToSwitch'>,
  tools: Wrapping,
): Out<'destination'> {
  const { make, go } = tools;
  const actuals = [wordActual(go.expression(index), make)];
  const value = share(make.Call({ name, result: integerType, actuals }), 32, tools, (label) => {
    const failure = make.Fail({ failure: 'switch' });
    const effect = when([label, '=', make.Word({ value: 0 })], failure, make);
    return make.After({ effect, value: label });
  });
  return make.ToValue({ value });
}

export const wrapSwitches = definePass(
  'wrap-switches',
  WithCases,
  NoSwitches,
  (program, context) => {
    const hasSwitches = declarationsOf(program).some(({ kind }) => kind === 'Switch');
    const uses = hasSwitches ? collect(WithCases, program, 'ToSwitch', 'SwitchActual') : [];
    const used = new Set(uses.map(({ name }) => name));
    return {
      Switch: {
        down: (node, tools) =>
          used.has(node.name) || isExported(node, context.settings) ? asProcedure(node, tools) : [],
      },
      ImportPlace: (node, { make }) =>
        node.place === 'switch' ? make.ImportProcedure({ ...node, signature, common: true }) : node,
      SwitchFormal: ({ name }, { make }) => make.ProcedureFormal({ name, signature }),
      SwitchActual: ({ name }, { make }) => make.ProcedureActual({ name, signature }),
      ToSwitch: { down: lookUp },
      // Looked up from here, a failure has the span of the whole GOTO.
      Goto: {
        down: ({ destination }, tools, descend) =>
          destination.kind === 'ToSwitch'
            ? tools.make.Goto({ destination: lookUp(destination, tools) })
            : descend(),
      },
    };
  },
);
