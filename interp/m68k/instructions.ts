/** What each instruction of the 68000 languages does, apart from calls. */
import { isAddressRegister, isMemory } from '../../passes/analysis/machine-operands.ts';
import type { Machine } from '../../passes/languages/m68k.ts';
import type { Location, Operation, Size } from '../../passes/languages/m68k-fields.ts';
import { mustBeInMemory } from '../../passes/procedures/code-operands.ts';
import type { RunCode } from '../code.ts';
import { type Processor, rubbish, signed } from './processor.ts';

type Instruction = Exclude<Machine<'instruction'>, { kind: 'Receive' | 'Invoke' | 'Call' }>;

function update(
  operation: Operation,
  size: Size,
  from: Location | undefined,
  to: Location,
  cpu: Processor,
): void {
  const right = cpu.read(from ?? 0, size);
  const place = cpu.pin(to, size);
  cpu.write(place, cpu.operate(operation, size, cpu.read(place, size), right, to), size);
}

function code(
  { text, operands, destroys, span }: Extract<Instruction, { kind: 'Code' }>,
  cpu: Processor,
  runCode: RunCode,
): void {
  const words: number[] = [];
  const outputs: [Location, Size][] = [];
  text.operands.forEach((operand, i) => {
    const { location } = operands[i];
    const bytes = operand.type.bits / 8;
    const address = isMemory(location) ? cpu.address(location, bytes) : undefined;
    const parts = (bytes === 8 ? [0, 4] : [0]).map((offset): [Location, Size] =>
      address === undefined
        ? [location, 4]
        : [{ mode: 'memory', offset: address + offset }, bytes === 1 ? 1 : 4],
    );
    if (mustBeInMemory(operand)) words.push(address ?? 0);
    else if (operand.output) outputs.push(...parts);
    else words.push(...parts.map(([place, size]) => signed(cpu.read(place, size), size)));
  });
  const results = runCode(text, words, cpu.memory, span);
  for (const register of destroys) cpu.set(register, rubbish);
  for (const [i, [place, size]] of outputs.entries()) cpu.write(place, results[i], size);
}

export function obey(step: Instruction, cpu: Processor, runCode: RunCode): unknown {
  switch (step.kind) {
    case 'Move':
      return cpu.move(cpu.read(step.from, step.size), step.to, step.size);
    case 'Lea':
      return cpu.set(step.to, cpu.address(step.address, 4));
    case 'Update':
      return update(step.operation, step.size, step.from, step.to, cpu);
    case 'Compute': {
      const { operation, size, left, right, to } = step;
      if (isMemory(to)) return update(operation, size, right, to, cpu);
      return cpu.write(
        to,
        cpu.operate(operation, size, cpu.read(left), cpu.read(right ?? 0, size), to),
      );
    }
    case 'Quick': {
      const { operation, size, value, to } = step;
      return update(
        operation === 'addq' ? 'add' : operation === 'subq' ? 'sub' : 'insert',
        size,
        value,
        to,
        cpu,
      );
    }
    case 'Examine': {
      const { operation, size, to } = step;
      const [other, value] = [cpu.read(step.from ?? 0, size), cpu.read(to, size)];
      if (operation === 'btst') return cpu.test((value >> other) & 1, 4);
      return isAddressRegister(to)
        ? cpu.compare(value, signed(other, size), 4)
        : cpu.compare(value, other, size);
    }
    case 'Movem': {
      const isPush = step.direction === 'push';
      const top: Location = {
        mode: 'memory',
        offset: 0,
        base: 'a7',
        step: isPush ? 'before' : 'after',
      };
      for (const register of isPush ? step.registers.toReversed() : step.registers) {
        if (isPush) cpu.write(top, cpu.get(register));
        else cpu.set(register, cpu.read(top));
      }
      return undefined;
    }
    case 'Code':
      return code(step, cpu, runCode);
  }
}
