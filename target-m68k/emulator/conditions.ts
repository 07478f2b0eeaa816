/** The sixteen conditions of Bcc, DBcc and Scc, in the order of their encoding. */
import type { Cpu } from './cpu.ts';

interface Condition {
  readonly name: string;
  readonly holds: (cpu: Cpu) => boolean;
}

export const CONDITIONS: readonly Condition[] = [
  { name: 't', holds: () => true },
  { name: 'f', holds: () => false },
  { name: 'hi', holds: (cpu) => !cpu.carry && !cpu.zero },
  { name: 'ls', holds: (cpu) => cpu.carry || cpu.zero },
  { name: 'cc', holds: (cpu) => !cpu.carry },
  { name: 'cs', holds: (cpu) => cpu.carry },
  { name: 'ne', holds: (cpu) => !cpu.zero },
  { name: 'eq', holds: (cpu) => cpu.zero },
  { name: 'vc', holds: (cpu) => !cpu.overflow },
  { name: 'vs', holds: (cpu) => cpu.overflow },
  { name: 'pl', holds: (cpu) => !cpu.negative },
  { name: 'mi', holds: (cpu) => cpu.negative },
  { name: 'ge', holds: (cpu) => cpu.negative === cpu.overflow },
  { name: 'lt', holds: (cpu) => cpu.negative !== cpu.overflow },
  { name: 'gt', holds: (cpu) => !cpu.zero && cpu.negative === cpu.overflow },
  { name: 'le', holds: (cpu) => cpu.zero || cpu.negative !== cpu.overflow },
];
