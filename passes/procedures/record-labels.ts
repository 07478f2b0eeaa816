/**
 * Makes the value of a procedure's label the address of a local word of its own.
 *
 *   LABEL(done)   =>   INTEGER done.record; ... &done.record
 *
 * A label value is only ever compared, so the word holds nothing. Its address is enough to tell
 * this label in this activation from every other.
 */
import { definePass } from '../framework/pass.ts';
import { integerType } from '../languages/numbers.ts';
import { WithReturns } from '../languages/procedure-steps.ts';
import { bodiesOf, labelsOf } from './bodies.ts';
import { hasFarJumps } from './far-jumps.ts';
import { scalar } from './nodes.ts';

const recordName = (label: string): string => `${label}.record`;

export const recordLabels = definePass('record-labels', WithReturns, WithReturns, (program) => {
  if (!hasFarJumps(program)) return {};
  const procedures = bodiesOf(program).filter(({ owner }) => owner.kind === 'Procedure');
  const labels = new Set(
    procedures.flatMap(({ block }) => labelsOf(block)).map(({ name }) => name),
  );
  const recorded = new Set<string>();
  return {
    LabelValue(node, { make }) {
      const { destination } = node;
      if (destination.kind !== 'ToLabel' || !labels.has(destination.name)) return node;
      recorded.add(destination.name);
      const record = make.Variable({ name: recordName(destination.name), type: integerType });
      return make.Address({ reference: record });
    },
    // Every use of a label is inside its block, so by now all have been seen.
    Block(block, { make }) {
      const own = labelsOf(block).filter(({ name }) => recorded.has(name));
      if (own.length === 0) return block;
      const records = own.map(({ name }) => make.Store(scalar(recordName(name))));
      return { ...block, declarations: [...records, ...block.declarations] };
    },
  };
});
