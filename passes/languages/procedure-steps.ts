/**
 * The tree languages from Explicit to the flow graphs. Each takes away a part of Coral's
 * procedures, places or storage, until only words, addresses and plain calls are left.
 *
 * The passes add hidden parameters, so in all these languages, and in Explicit itself:
 *
 * - Actuals meet formals by position, and any actuals left over are evaluated and dropped.
 * - A Signature tells only what the programmer wrote. It is not kept up to date.
 * - A declaration may be used before the place where it stands in its list.
 */
import { data, extend, list, one } from '../framework/language.ts';
import type { Chunk, Item, Storage } from './declarations.ts';
import { Explicit } from './explicit.ts';
import type { NumberType } from './numbers.ts';

const name = data<string>();
const expression = one('expression');

export const NoSubscripts = extend(Explicit, 'NoSubscripts', { remove: ['Element'], add: {} });

export const NoPairs = extend(NoSubscripts, 'NoPairs', {
  remove: ['PairFormal', 'PairValue', 'CodedValue', 'CodedLocation'],
  add: {},
});

export const WithCases = extend(NoPairs, 'WithCases', {
  remove: [],
  add: {
    statement: {
      /** Obeys one arm, a Goto or an Answer. The index counts from 0, and is in range. */
      Case: { index: expression, arms: list('statement') },
    },
  },
});

export const NoSwitches = extend(WithCases, 'NoSwitches', {
  remove: ['Switch', 'SwitchFormal', 'SwitchActual', 'ToSwitch'],
  add: {
    expression: {
      /**
       * A word that stands for a label in one activation. It is never 0, and the same label in
       * the same activation always gives the same word. A segment has just one activation.
       */
      LabelValue: { destination: one('destination') },
    },
    destination: {
      /** The place that a LabelValue stands for. */
      ToValue: { value: expression },
    },
  },
});

export const NoLabelParameters = extend(NoSwitches, 'NoLabelParameters', {
  remove: ['LabelFormal', 'LabelActual', 'ToLabelParameter'],
  add: {},
});

export const WithClosures = extend(NoLabelParameters, 'WithClosures', {
  remove: ['ProcedureFormal', 'ProcedureActual'],
  add: {
    expression: {
      /**
       * A word that stands for a declared or imported procedure, with the activations that it
       * sees. It is never 0, and the same procedure and activations always give the same word.
       */
      ProcedureAddress: { name },
      /** Holds the place of the static link that a procedure may later need. Its value is 0. */
      StaticLink: { name },
      /** As Call, of what a ProcedureAddress stands for. The address is evaluated first. */
      CallAt: {
        address: expression,
        result: data<NumberType | undefined>(),
        actuals: list('actual'),
      },
    },
  },
});

/** Every formal is a ValueFormal, and every actual a ValueActual. */
export const OnlyValues = extend(WithClosures, 'OnlyValues', {
  remove: [
    'LocationFormal',
    'ArrayFormal',
    'TableFormal',
    'LocationActual',
    'ArrayActual',
    'TableActual',
    'Indirect',
  ],
  add: {},
});

/** From here on, the effect of an After may hold a GOTO, which abandons the expression. */
export const WithReturns = extend(OnlyValues, 'WithReturns', {
  remove: [],
  add: {
    statement: {
      /** Leaves the procedure, whose answer, if it is typed, is 0. In a segment, ends the run. */
      Return: {},
    },
  },
});

/**
 * At most one segment is left, and no GOTO leaves its procedure. The only destinations are plain
 * labels, which mean what they did, but now make a sort of their own.
 */
export const LocalJumps = extend(WithReturns, 'LocalJumps', {
  remove: ['LabelValue', 'ToValue', 'ImportPlace'],
  add: {
    statement: { Goto: { destination: one('label') } },
    label: { ToLabel: { name } },
  },
});

/** Memory is reached only by At and AddressOf. A Variable is a formal, and has no address. */
export const LaidOut = extend(LocalJumps, 'LaidOut', {
  remove: ['Address'],
  add: {
    declaration: {
      /** As before, but never an overlay, and with one item: an array of all its words. */
      Store: {
        items: data<readonly Item[]>(),
        storage: data<Storage>(),
        initial: data<readonly Chunk[]>(),
        /** The link names by which other objects know its parts. Only the linker needs them. */
        shared: data<readonly { readonly name: string; readonly offset: number }[]>(),
      },
    },
  },
});

export const WithVolatile = extend(LaidOut, 'WithVolatile', {
  remove: [],
  add: {
    reference: {
      /** Means the same as At, but the optimiser must leave each access as it is. */
      Volatile: { type: data<NumberType>(), address: expression },
    },
  },
});

/** No procedure uses a local of another, so procedures need not be nested. */
export const Closed = extend(WithVolatile, 'Closed', { remove: ['StaticLink'], add: {} });

export const procedureLanguages = [
  NoSubscripts,
  NoPairs,
  WithCases,
  NoSwitches,
  NoLabelParameters,
  WithClosures,
  OnlyValues,
  WithReturns,
  LocalJumps,
  LaidOut,
  WithVolatile,
  Closed,
] as const;
