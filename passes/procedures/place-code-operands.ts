/**
 * Gives an address to each operand of a CODE statement that must be in memory (§E.2.1).
 *
 *   "m" (i)       =>   "m" (INTEGER AT[&i])
 *   "m" (i + 1)   =>   "m" (INTEGER AT[{ operand := i + 1; &operand }])
 *
 * Later passes keep a variable in a register unless they see its address taken. Now they will.
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Explicit } from '../languages/explicit.ts';
import type { NumberType } from '../languages/numbers.ts';
import { mustBeInMemory } from './code-operands.ts';
import { scalar } from './nodes.ts';

type Reference = Sort<typeof Explicit, 'reference'>;
type Expression = Sort<typeof Explicit, 'expression'>;

export const placeCodeOperands = definePass('place-code-operands', Explicit, Explicit, {
  Code(code, { make, fresh }) {
    if (!code.text.operands.some(mustBeInMemory)) return code;
    const declarations: Sort<typeof Explicit, 'declaration'>[] = [];
    const afterwards: Sort<typeof Explicit, 'statement'>[] = [];
    const addressed = (reference: Reference): Reference =>
      make.At({ type: reference.type, address: make.Address({ reference }) });

    function newVariable(type: NumberType): Reference {
      const name = fresh('operand');
      declarations.push(make.Store(scalar(name, type)));
      return make.Variable({ name, type });
    }

    function output(target: Reference): Reference {
      if (target.kind !== 'Temporary') return addressed(target);
      const reference = newVariable(target.type);
      afterwards.push(make.Assign({ target, value: make.Read({ reference }) }));
      return addressed(reference);
    }

    function input(value: Expression, type: NumberType): Reference {
      if (value.kind === 'Read' && value.reference.kind !== 'Temporary') {
        return addressed(value.reference);
      }
      const target = newVariable(type);
      const effect = make.Assign({ target, value });
      const address = make.After({ effect, value: make.Address({ reference: target }) });
      return make.At({ type, address });
    }

    const { operands } = code.text;
    const outputs = code.outputs.map((each, i) =>
      mustBeInMemory(operands[i]) ? output(each) : each,
    );
    const inputs = code.inputs.map((each, i) => {
      const operand = operands[outputs.length + i];
      return mustBeInMemory(operand) ? make.Read({ reference: input(each, operand.type) }) : each;
    });
    return make.Block({ declarations, body: [{ ...code, outputs, inputs }, ...afterwards] });
  },
});
