/** How the forms of `languages/procedure-steps.ts` are printed. */
import { typeName } from '../languages/numbers.ts';
import type { FlatCases, TallCases } from './tree-printer.ts';

export const procedureStepsFlat = {
  LabelValue: ({ destination }, p) => `LABEL(${p.show(destination)})`,
  ToValue: ({ value }, p) => `AT[${p.show(value)}]`,
  ProcedureAddress: ({ name }) => `&${name}`,
  StaticLink: ({ name }) => `LINK(${name})`,
  CallAt: ({ address, actuals }, p) => `AT[${p.show(address)}](${p.list(actuals)})`,
  Volatile: ({ type, address }, p) => `VOLATILE ${typeName(type)} AT[${p.show(address)}]`,
} satisfies Partial<FlatCases>;

export const procedureStepsTall = {
  Case({ index, arms, span }, p) {
    p.line(`CASE ${p.show(index)} OF`, span);
    p.indented(arms);
    p.line('END;', span);
  },
  Return: ({ span }, p) => p.line('RETURN;', span),
} satisfies Partial<TallCases>;
