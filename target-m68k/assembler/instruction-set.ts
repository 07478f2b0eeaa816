/**
 * Every 68000 instruction but the branches, as a table. A mnemonic's forms are tried in order,
 * which is how `add.l #1,%d0` becomes ADDQ and `add.l #9,%d0` becomes ADDI, as in GNU as.
 */
import { CONDITIONS } from './branches.ts';
import {
  ANY,
  CONTROL,
  CONTROL_ALTERABLE,
  DATA,
  DATA_ALTERABLE,
  DATA_STORED,
  destination,
  effective,
  high,
  IMMEDIATE,
  IMMEDIATE_WORD,
  KNOWN_BYTE,
  LATE_BYTE,
  low,
  MEMORY_ALTERABLE,
  ONE_TO_EIGHT,
  only,
  PERIPHERAL,
  registerList,
  type Slot,
  TRAP_VECTOR,
} from './slots.ts';

export interface Form {
  /** `b`, `w` or `l`; empty if the instruction takes no size. */
  readonly size: string;
  readonly opcode: number;
  readonly slots: readonly Slot[];
}

type Family = Record<string, Form[]>;

function form(size: string, opcode: number, ...slots: Slot[]): Form[] {
  return [{ size, opcode, slots }];
}

/** A form for each of `sizes`, with the size in its usual place, bits 6 and 7. */
function sized(sizes: string, opcode: number, ...slots: Slot[]): Form[] {
  return [...sizes].map((size) => ({ size, opcode: opcode | ('bwl'.indexOf(size) << 6), slots }));
}

/** A word form, and a long one that has `longBit` set. */
function wordOrLong(opcode: number, longBit: number, ...slots: Slot[]): Form[] {
  return [...form('w', opcode, ...slots), ...form('l', opcode | longBit, ...slots)];
}

/** Any source and a data register. An address register has no byte to give. */
function intoRegister(opcode: number): Form[] {
  return [
    ...sized('b', opcode, effective(DATA), high('data')),
    ...sized('wl', opcode, effective(ANY), high('data')),
  ];
}

/** Between two data registers, or two predecremented addresses. */
function extended(sizes: string, opcode: number): Form[] {
  return [
    ...sized(sizes, opcode, low('data'), high('data')),
    ...sized(sizes, opcode | 8, low('predecrement'), high('predecrement')),
  ];
}

function moves(): Family {
  const moveq = form('l', 0x7000, KNOWN_BYTE, high('data'));
  const movea = [
    ...form('w', 0x3040, effective(ANY), high('address')),
    ...form('l', 0x2040, effective(ANY), high('address')),
  ];
  return {
    moveq: [...moveq, ...form('l', 0x7000, LATE_BYTE, high('data'))],
    movea,
    move: [
      ...moveq,
      ...movea,
      ...form('b', 0x1000, effective(DATA), destination(DATA_ALTERABLE)),
      ...form('w', 0x3000, effective(ANY), destination(DATA_ALTERABLE)),
      ...form('l', 0x2000, effective(ANY), destination(DATA_ALTERABLE)),
      ...form('w', 0x40c0, only('sr'), effective(DATA_ALTERABLE)),
      ...form('w', 0x44c0, effective(DATA), only('ccr')),
      ...form('b', 0x44c0, effective(DATA), only('ccr')),
      ...form('w', 0x46c0, effective(DATA), only('sr')),
      ...form('l', 0x4e60, low('address'), only('usp')),
      ...form('l', 0x4e68, only('usp'), low('address')),
    ],
    movem: [
      ...wordOrLong(0x4880, 0x40, registerList(true), effective(['predecrement'])),
      ...wordOrLong(0x4880, 0x40, registerList(false), effective(CONTROL_ALTERABLE)),
      ...wordOrLong(0x4c80, 0x40, effective([...CONTROL, 'postincrement']), registerList(false)),
    ],
    movep: [
      ...wordOrLong(0x0108, 0x40, PERIPHERAL, high('data')),
      ...wordOrLong(0x0188, 0x40, high('data'), PERIPHERAL),
    ],
    lea: form('l', 0x41c0, effective(CONTROL), high('address')),
    pea: form('l', 0x4840, effective(CONTROL)),
    exg: [
      ...form('l', 0xc140, high('data'), low('data')),
      ...form('l', 0xc148, high('address'), low('address')),
      ...form('l', 0xc188, high('data'), low('address')),
      ...form('l', 0xc188, low('address'), high('data')),
    ],
  };
}

function additive(name: string, opcode: number, immediate: number, quick: number): Family {
  const quickForms = [
    ...sized('bwl', quick, ONE_TO_EIGHT, effective(DATA_ALTERABLE)),
    ...sized('wl', quick, ONE_TO_EIGHT, effective(['address'])),
  ];
  const addressForms = wordOrLong(opcode | 0xc0, 0x100, effective(ANY), high('address'));
  const immediateForms = sized('bwl', immediate, IMMEDIATE, effective(DATA_ALTERABLE));
  return {
    [`${name}q`]: quickForms,
    [`${name}a`]: addressForms,
    [`${name}i`]: immediateForms,
    [`${name}x`]: extended('bwl', opcode | 0x100),
    [name]: [
      ...quickForms,
      ...addressForms,
      ...immediateForms,
      ...intoRegister(opcode),
      ...sized('bwl', opcode | 0x100, high('data'), effective(MEMORY_ALTERABLE)),
    ],
  };
}

function comparisons(): Family {
  const cmpa = wordOrLong(0xb0c0, 0x100, effective(ANY), high('address'));
  const cmpi = sized('bwl', 0x0c00, IMMEDIATE, effective(DATA_ALTERABLE));
  const cmpm = sized('bwl', 0xb108, low('postincrement'), high('postincrement'));
  return { cmpa, cmpi, cmpm, cmp: [...cmpa, ...cmpi, ...cmpm, ...intoRegister(0xb000)] };
}

function logical(name: string, immediate: number, registerForms: Form[]): Family {
  const immediateForms = [
    ...sized('bwl', immediate, IMMEDIATE, effective(DATA_ALTERABLE)),
    ...form('b', immediate | 0x3c, IMMEDIATE, only('ccr')),
    ...form('w', immediate | 0x7c, IMMEDIATE, only('sr')),
  ];
  return { [`${name}i`]: immediateForms, [name]: [...immediateForms, ...registerForms] };
}

function eitherWay(opcode: number): Form[] {
  return [
    ...sized('bwl', opcode, effective(DATA), high('data')),
    ...sized('bwl', opcode | 0x100, high('data'), effective(MEMORY_ALTERABLE)),
  ];
}

function shifts(): Family {
  const family: Family = {};
  ['as', 'ls', 'rox', 'ro'].forEach((stem, kind) => {
    ['r', 'l'].forEach((direction, leftwards) => {
      const opcode = 0xe000 | (leftwards << 8);
      family[stem + direction] = [
        ...sized('bwl', opcode | (kind << 3), ONE_TO_EIGHT, low('data')),
        ...sized('bwl', opcode | (kind << 3) | 0x20, high('data'), low('data')),
        ...form('w', opcode | (kind << 9) | 0xc0, effective(MEMORY_ALTERABLE)),
      ];
    });
  });
  return family;
}

/** An operation on one bit: of a byte in memory, or of the long in a register. */
function singleBit(kind: number): Form[] {
  const onlyReads = kind === 0;
  const byRegister = effective(onlyReads ? DATA : DATA_ALTERABLE);
  const byNumber = effective(onlyReads ? DATA_STORED : DATA_ALTERABLE);
  return ['b', 'l'].flatMap((size) => [
    ...form(size, 0x0100 | (kind << 6), high('data'), size === 'b' ? byRegister : low('data')),
    ...form(size, 0x0800 | (kind << 6), IMMEDIATE_WORD, size === 'b' ? byNumber : low('data')),
  ]);
}

function singleOperands(): Family {
  const operand = effective(DATA_ALTERABLE);
  const family: Family = {
    negx: sized('bwl', 0x4000, operand),
    clr: sized('bwl', 0x4200, operand),
    neg: sized('bwl', 0x4400, operand),
    not: sized('bwl', 0x4600, operand),
    tst: sized('bwl', 0x4a00, operand),
    nbcd: form('b', 0x4800, operand),
    tas: form('b', 0x4ac0, operand),
    swap: form('w', 0x4840, low('data')),
    ext: wordOrLong(0x4880, 0x40, low('data')),
  };
  for (const [name, condition] of Object.entries(CONDITIONS)) {
    family[`s${name}`] = form('b', 0x50c0 | (condition << 8), operand);
  }
  return family;
}

function control(): Family {
  return {
    jsr: form('', 0x4e80, effective(CONTROL)),
    jmp: form('', 0x4ec0, effective(CONTROL)),
    link: form('w', 0x4e50, low('address'), IMMEDIATE),
    unlk: form('', 0x4e58, low('address')),
    chk: form('w', 0x4180, effective(DATA), high('data')),
    trap: form('', 0x4e40, TRAP_VECTOR),
    stop: form('', 0x4e72, IMMEDIATE_WORD),
    illegal: form('', 0x4afc),
    reset: form('', 0x4e70),
    nop: form('', 0x4e71),
    rte: form('', 0x4e73),
    rts: form('', 0x4e75),
    trapv: form('', 0x4e76),
    rtr: form('', 0x4e77),
  };
}

function instructionSet(): Family {
  return {
    ...moves(),
    ...additive('add', 0xd000, 0x0600, 0x5000),
    ...additive('sub', 0x9000, 0x0400, 0x5100),
    ...comparisons(),
    ...logical('or', 0x0000, eitherWay(0x8000)),
    ...logical('and', 0x0200, eitherWay(0xc000)),
    ...logical('eor', 0x0a00, sized('bwl', 0xb100, high('data'), effective(DATA_ALTERABLE))),
    ...shifts(),
    ...singleOperands(),
    ...control(),
    abcd: extended('b', 0xc100),
    sbcd: extended('b', 0x8100),
    mulu: form('w', 0xc0c0, effective(DATA), high('data')),
    muls: form('w', 0xc1c0, effective(DATA), high('data')),
    divu: form('w', 0x80c0, effective(DATA), high('data')),
    divs: form('w', 0x81c0, effective(DATA), high('data')),
    btst: singleBit(0),
    bchg: singleBit(1),
    bclr: singleBit(2),
    bset: singleBit(3),
  };
}

/** Every spelling, without its dot. With no size, a mnemonic means a word wherever it can. */
function spellings(): Map<string, Form[]> {
  const table = new Map<string, Form[]>();
  for (const [name, forms] of Object.entries(instructionSet())) {
    const ofSize = (size: string): Form[] => forms.filter((form) => form.size === size);
    for (const stem of [name, name.replace(/^move/, 'mov')]) {
      table.set(stem, ['', 'w', 'b', 'l'].flatMap(ofSize));
      for (const size of 'bwl') if (ofSize(size).length > 0) table.set(stem + size, ofSize(size));
    }
  }
  return table;
}

let table: Map<string, Form[]> | undefined;

export function formsOf(spelling: string): readonly Form[] | undefined {
  table ??= spellings();
  return table.get(spelling);
}
