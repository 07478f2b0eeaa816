/**
 * Gives a CODE statement a whole word to write, wherever its output may be a part-word (§E.2).
 *
 *   CODE BEGIN "clr.l %0" : "=d" (gain[i]) END
 *     =>   entry := i; CODE BEGIN "clr.l %0" : "=d" (output) END; gain[entry] := output
 *
 * No instruction can address a bit field, but an ordinary assignment can then pack it. A formal
 * pair may stand for a BYTE, and only an assignment will look to see.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Loopless } from '../languages/expression-steps.ts';
import { integerType } from '../languages/numbers.ts';
import { mustBeInMemory } from '../procedures/code-operands.ts';
import { pin } from './pin.ts';

type Reference = Sort<typeof Loopless, 'reference'>;
type Statement = Sort<typeof Loopless, 'statement'>;
type Kit = Tools<typeof Loopless, typeof Loopless>;

const isPacked = (output: Reference): boolean =>
  output.kind === 'PartOf' || (output.kind === 'Field' && output.element.part !== undefined);

/** As `pin`, for a part-word too, which has no address of its own. */
function pinOutput(output: Reference, tools: Kit): { setup: Statement[]; place: Reference } {
  const { make, fresh } = tools;
  if (output.kind === 'PartOf') {
    const { setup, place } = pin(output.whole, tools);
    return { setup, place: { ...output, whole: place } };
  }
  if (output.kind !== 'Field') return pin(output, tools);
  const target = make.Temporary({ name: fresh('entry'), type: integerType });
  const place = { ...output, entry: make.Read({ reference: target }) };
  return { setup: [make.Assign({ target, value: output.entry })], place };
}

export const unpackCodeOutputs = definePass('unpack-code-outputs', Loopless, Loopless, {
  Code(code, tools) {
    const needsWord = (output: Reference, i: number): boolean =>
      isPacked(output) || (output.kind === 'PairValue' && !mustBeInMemory(code.text.operands[i]));
    if (!code.outputs.some(needsWord)) return code;
    const { make, fresh } = tools;
    const before: Statement[] = [];
    const after: Statement[] = [];
    const outputs = code.outputs.map((output, i) => {
      const { setup, place } = pinOutput(output, tools);
      before.push(...setup);
      if (!needsWord(place, i)) return place;
      const word = make.Temporary({ name: fresh('output'), type: place.type });
      after.push(make.Assign({ target: place, value: make.Read({ reference: word }) }));
      return word;
    });
    return make.Sequence({ body: [...before, { ...code, outputs }, ...after] });
  },
});
