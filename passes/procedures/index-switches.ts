/**
 * Rewrites a jump through one of the body's own switches as a choice among plain jumps (§7.2).
 *
 *   SWITCH s := a, b; GOTO s[i]   =>   s.index := i + -1;
 *                                      IF s.index u>= 2 THEN FAIL switch;
 *                                      CASE s.index OF GOTO a; GOTO b END
 *
 * This is the common use of a switch, and it becomes a jump table. After a few copies of a table,
 * further jumps share the first, so that many jumps through a long switch do not multiply.
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { integerType } from '../languages/numbers.ts';
import { NoPairs, WithCases } from '../languages/procedure-steps.ts';
import { Scoped } from './bodies.ts';
import { plus, when } from './nodes.ts';

type Entries = readonly Sort<typeof NoPairs, 'destination'>[];

/** How many entries all the copies of one table may come to. */
const mostEntries = 1024;

export const indexSwitches = definePass('index-switches', NoPairs, WithCases, () => {
  const switches = new Scoped(new Map<string, { entries: Entries; uses: number }>());
  return {
    Block: {
      down({ declarations }, _, descend) {
        const own = declarations.filter((declaration) => declaration.kind === 'Switch');
        const unused = new Map(own.map(({ name, entries }) => [name, { entries, uses: 0 }]));
        return switches.during(unused, descend);
      },
    },
    Goto(jump, { make, go }) {
      const { destination } = jump;
      if (destination.kind !== 'ToSwitch') return jump;
      const own = switches.value.get(destination.name);
      if (!own) return jump;
      const target = make.Temporary({ name: `${destination.name}.index`, type: integerType });
      const index = make.Read({ reference: target });
      const length = make.Word({ value: own.entries.length });
      const body = [
        make.Assign({ target, value: plus(destination.index, -1, make) }),
        when([index, 'u>=', length], make.Fail({ failure: 'switch' }), make),
      ];
      const name = `${destination.name}.table`;
      const isFirst = ++own.uses === 1;
      if (isFirst) body.push(make.Label({ name, common: false }));
      if (isFirst || own.uses * own.entries.length <= mostEntries) {
        const arms = own.entries.map((entry) => make.Goto({ destination: go.destination(entry) }));
        body.push(make.Case({ index, arms }));
      } else body.push(make.Goto({ destination: make.ToLabel({ name }) }));
      return make.Sequence({ body });
    },
  };
});
