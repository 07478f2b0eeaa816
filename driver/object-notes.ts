/**
 * What an object must remember beyond its symbols, kept as JSON in its section `.coral66`. Users
 * keep objects, so `format` says how to read the rest, and every format must stay readable.
 */
import type { Settings } from '../passes/framework/context.ts';
import type { ProgramOf, Sort } from '../passes/framework/language.ts';
import type { Profile } from '../passes/framework/profile.ts';
import { collect } from '../passes/framework/walk.ts';
import type { ParameterType } from '../passes/languages/declarations.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import {
  showItems,
  showParameterType,
  showRational,
  showResult,
} from '../passes/printers/literals.ts';
import { specification } from '../passes/scopes/headings.ts';
import { type ObjectFile, sectionBytes } from '../target-m68k/elf/object.ts';
import { placelessError } from './errors.ts';

/** A procedure's type and the specifier of each parameter, as Coral writes them. */
export type Spelling = readonly [result: string, ...parameters: string[]];

export interface Notes extends Pick<Profile, 'addressing' | 'strings'> {
  readonly format: 1;
  /** 2 if it has a segment called `main`, 1 if it has another that could start, else 0. */
  readonly start: number;
  /** How it sees each COMMON name, and the presets that it gives. */
  readonly common: Readonly<Record<string, readonly [specification: string, presets: string]>>;
  /** Its EXTERNAL procedures, which the library may have to supply. */
  readonly external: Readonly<Record<string, Spelling>>;
}

export const notesSection = '.coral66';

function parameterOf(formal: Sort<typeof Resolved, 'formal'>): ParameterType {
  if (formal.kind === 'PairFormal')
    return { mode: formal.byLocation ? 'location-pair' : 'value-pair' };
  if (formal.kind === 'ProcedureFormal')
    return { mode: 'procedure', result: formal.signature.result };
  if ('type' in formal) {
    const modes = {
      ValueFormal: 'value',
      LocationFormal: 'location',
      ArrayFormal: 'array',
    } as const;
    return { mode: modes[formal.kind], type: formal.type };
  }
  return {
    mode: ({ TableFormal: 'table', LabelFormal: 'label', SwitchFormal: 'switch' } as const)[
      formal.kind
    ],
  };
}

export const spellingOf = ({
  result,
  formals,
}: Extract<Sort<typeof Resolved, 'declaration'>, { kind: 'Procedure' }>): Spelling => [
  showResult(result),
  ...formals.map(parameterOf).map(showParameterType),
];

export function notesFor(program: ProgramOf<typeof Resolved>, { profile }: Settings): Notes {
  const common: Record<string, [string, string]> = {};
  const external: Record<string, Spelling> = {};
  for (const node of collect(
    Resolved,
    program,
    'Data',
    'Procedure',
    'Switch',
    'Label',
    'ImportProcedure',
    'ImportPlace',
  )) {
    if (node.kind === 'Data') {
      const shape =
        showItems(node.items, node.storage) +
        JSON.stringify(node.items[0].table?.elements ?? '').replace('""', '');
      const presets = node.presets.map((preset) => preset && showRational(preset)).join();
      for (const { name } of node.storage.kind === 'common' ? node.items : [])
        common[name] = [shape, presets];
    } else if (node.kind === 'ImportPlace') common[node.name] = [node.place.toUpperCase(), ''];
    else if (node.kind === 'ImportProcedure' && !node.common) {
      const { result, parameters } = node.signature;
      if (!node.span.file.builtIn)
        external[node.name] = [showResult(result), ...parameters.map(showParameterType)];
    } else if (node.kind === 'ImportProcedure')
      common[node.name] = [specification(node.signature), ''];
    else if (node.common && node.kind === 'Procedure') {
      common[node.name] = [
        specification({ result: node.result, parameters: node.formals.map(parameterOf) }),
        '',
      ];
    } else if (node.common) common[node.name] = [node.kind.toUpperCase(), ''];
  }
  const start = !program.start ? 0 : /^main\./i.test(program.start) ? 2 : 1;
  return {
    format: 1,
    addressing: profile.addressing,
    strings: profile.strings,
    start,
    common,
    external,
  };
}

const isTable = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.values(value).every(
    (row) => Array.isArray(row) && row.every((cell) => typeof cell === 'string'),
  );

/** `undefined` for an object that another compiler made. */
export function notesOf(object: ObjectFile): Notes | undefined {
  const bytes = sectionBytes(object, notesSection);
  if (!bytes) return undefined;
  let notes: Partial<Notes> | undefined;
  try {
    notes = JSON.parse(new TextDecoder().decode(bytes));
  } catch {}
  const { format, addressing, strings, start, common, external } = notes ?? {};
  if (
    format === 1 &&
    addressing &&
    strings &&
    typeof start === 'number' &&
    common &&
    external &&
    [common, external].every(isTable)
  ) {
    return { format, addressing, strings, start, common, external };
  }
  throw placelessError([`${object.name} is damaged, or was made by a later coral66`]);
}

/** One error for each COMMON name on which two objects disagree. */
export function disagreements(objects: readonly ObjectFile[]): string[] {
  const seen = new Map<string, { object: string; shape: string; presets: string }>();
  return objects.flatMap((object) =>
    Object.entries(notesOf(object)?.common ?? {}).flatMap(([name, [shape, presets]]) => {
      const first = seen.get(name) ?? { object: object.name, shape, presets };
      seen.set(name, { ...first, presets: first.presets || presets });
      const subject = `the COMMON specifications of '${name}' disagree`;
      // A table's elements follow its heading as JSON, which is not for people to read.
      const [before, now] = [first.shape, shape].map((text) => text.replace(/\[(\{.*)?\]$/, ''));
      if (before !== now)
        return `${subject}: ${first.object} has ${before}, but ${object.name} has ${now}`;
      if (first.shape !== shape)
        return `${subject}: its elements differ in ${first.object} and ${object.name}`;
      return presets && first.presets && presets !== first.presets
        ? `${subject}: ${object.name} presets it differently`
        : [];
    }),
  );
}
