/** Finds from the call graph which calls may end in a jump, and which labels it may reach. */
import type { Settings } from '../framework/context.ts';
import type { ProgramOf } from '../framework/language.ts';
import { OnlyValues } from '../languages/procedure-steps.ts';
import { linuxSymbol } from '../languages/routines.ts';
import type { Tree, TreeNode } from '../languages/trees.ts';
import { bodiesOf, isExported, labelsOf, walkBody } from './bodies.ts';
import { type Setter, setWord } from './nodes.ts';

/** Holds the label value of the jump that is under way, and otherwise 0. All objects share it. */
export const pendingJump = '__coral_jump';

export interface FarJumps {
  /** False if the program has no use for the pending jump. */
  readonly possible: boolean;
  /** The labels that may be reached from another procedure or segment. */
  readonly targets: ReadonlySet<string>;
  mayJump(call: TreeNode<'Call' | 'CallAt'>): boolean;
}

/** In the call graph, this stands for code that we cannot see, and for whatever that may call. */
const unknown = '';

/** Without other objects, an import can jump only by calling a procedure that it is handed. */
const mayCallBack = (
  { name, signature }: TreeNode<'ImportProcedure'>,
  settings: Settings,
): boolean =>
  settings.linking === 'whole'
    ? signature.parameters.some(({ mode }) => mode === 'procedure')
    : name !== linuxSymbol;

export function findFarJumps(program: ProgramOf<typeof OnlyValues>, settings: Settings): FarJumps {
  const targets = new Set<string>();
  const jumpers = new Set<string>(settings.linking === 'whole' ? [] : [unknown]);
  const callers = new Map<string, Set<string>>();
  const addCall = (caller: string, callee: string): void => {
    callers.set(callee, (callers.get(callee) ?? new Set<string>()).add(caller));
  };

  for (const node of program.globals) {
    if (node.kind === 'ImportProcedure' && mayCallBack(node, settings)) addCall(node.name, unknown);
  }
  for (const body of bodiesOf(program)) {
    for (const label of labelsOf(body.block))
      if (isExported(label, settings)) targets.add(label.name);
    walkBody(OnlyValues, body, {
      Call({ name }, descend) {
        addCall(body.name, name);
        descend();
      },
      CallAt(_, descend) {
        addCall(body.name, unknown);
        descend();
      },
      ProcedureAddress: ({ name }) => addCall(unknown, name),
      ToValue(_, descend) {
        jumpers.add(body.name);
        descend();
      },
      LabelValue({ destination }) {
        if (destination.kind === 'ToLabel') targets.add(destination.name);
      },
    });
  }
  // A Set's iterator reaches what is added on the way, so this follows calls to any depth.
  for (const jumper of jumpers) for (const caller of callers.get(jumper) ?? []) jumpers.add(caller);

  return {
    possible: jumpers.size > 0 || targets.size > 0,
    targets,
    mayJump: (call) => jumpers.has(call.kind === 'Call' ? call.name : unknown),
  };
}

/** Whether `watch-calls` found a use for the pending jump. */
export const hasFarJumps = ({ globals }: Tree<'program'>): boolean =>
  globals.some((node) => node.kind === 'Store' && node.items[0].name === pendingJump);

interface Leaver<E, R, S> extends Setter<E, R, S> {
  Return(fields: Record<never, never>): S;
  Sequence(fields: { body: readonly S[] }): S;
}

/** Starts a jump to the place that a label value stands for. */
export const leaveFor = <E, R, S>(label: NoInfer<E>, make: Leaver<E, R, S>): S =>
  make.Sequence({ body: [setWord(pendingJump, label, make), make.Return({})] });
