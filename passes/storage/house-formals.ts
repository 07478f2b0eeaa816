/**
 * Copies a formal that needs an address into a local variable of the same name.
 *
 *   PROCEDURE p(VALUE INTEGER n); clear(&n)
 *     =>   PROCEDURE p(VALUE INTEGER n.given); BEGIN INTEGER n; n := n.given; clear(&n) END
 *
 * The same is done for a formal that an inner procedure uses. Parameters can then arrive wherever
 * the back end likes, in registers too, and only declared data has to be given room.
 */
import { definePass } from '../framework/pass.ts';
import { OnlyValues } from '../languages/procedure-steps.ts';
import { blockOf } from '../procedures/bodies.ts';
import { scalar } from '../procedures/nodes.ts';
import { namesNeedingMemory } from './needs-memory.ts';

const given = <F extends { name: string }>(formal: F): F => ({
  ...formal,
  name: `${formal.name}.given`,
});

export const houseFormals = definePass('house-formals', OnlyValues, OnlyValues, (program) => {
  const inMemory = namesNeedingMemory(program);
  return {
    Procedure(procedure, { make }) {
      const housed = procedure.formals.filter(({ name }) => inMemory.has(name));
      if (housed.length === 0) return procedure;
      const block = blockOf(procedure);
      const houses = housed.map(({ name, type }) => make.Store(scalar(name, type)));
      const copying = housed.map((formal) => {
        const value = make.Read({ reference: make.Variable(given(formal)) });
        return make.Assign({ target: make.Variable(formal), value });
      });
      const declarations = [...houses, ...block.declarations];
      return {
        ...procedure,
        formals: procedure.formals.map((each) => (inMemory.has(each.name) ? given(each) : each)),
        body: { ...block, declarations, body: [...copying, ...block.body] },
      };
    },
  };
});
