/**
 * Passes a label as a word that stands for it (§8.3.3.1).
 *
 *   PROCEDURE p(LABEL out); GOTO out   =>   PROCEDURE p(VALUE INTEGER out); GOTO AT[out]
 *   p(done)                            =>   p(LABEL(done))
 *
 * The word names an activation as well as a place, since a RECURSIVE procedure may have many.
 * What it is made of can wait until `record-labels`.
 */
import { definePass } from '../framework/pass.ts';
import { NoLabelParameters, NoSwitches } from '../languages/procedure-steps.ts';
import { wordActual, wordFormal, wordIn } from './nodes.ts';

export const lowerLabelParameters = definePass(
  'lower-label-parameters',
  NoSwitches,
  NoLabelParameters,
  {
    LabelFormal: ({ name }, { make }) => wordFormal(name, make),
    ToLabelParameter: ({ name }, { make }) => make.ToValue({ value: wordIn(name, make) }),
    LabelActual: ({ destination }, { make }) =>
      wordActual(
        destination.kind === 'ToValue' ? destination.value : make.LabelValue({ destination }),
        make,
      ),
    LabelValue: (node) => (node.destination.kind === 'ToValue' ? node.destination.value : node),
  },
);
