/** The directives that choose sections, describe symbols and name places in the source. */
import { ALLOCATED, EXECUTABLE, type ObjectSymbol, WRITABLE } from '../elf/object.ts';
import type { Assembly } from './assembly.ts';
import { checkedAlignment, DATA_DIRECTIVES, type Directive } from './data-directives.ts';
import { refuse } from './errors.ts';
import { type Statement, splitOperands } from './statements.ts';
import { stringText } from './strings.ts';
import { checkedName } from './symbols.ts';

/** `M` and `S` only permit the merging of equal constants, so they can be ignored. */
const FLAGS: Readonly<Record<string, number>> = {
  a: ALLOCATED,
  w: WRITABLE,
  x: EXECUTABLE,
  M: 0,
  S: 0,
};

const section: Directive = (assembly, [name, letters = '""', type]) => {
  if (!name) refuse('a section needs a name');
  const flags = [...stringText(letters)].reduce(
    (all, letter) => all | (FLAGS[letter] ?? refuse(`unknown section flag '${letter}'`)),
    0,
  );
  if (type && !/^[@%](progbits|nobits|note)$/.test(type)) refuse(`unknown section type '${type}'`);
  const hasBytes = type ? !type.endsWith('nobits') : undefined;
  const plainName = name.startsWith('"') ? stringText(name) : name;
  assembly.switchTo(assembly.sectionNamed(plainName, flags, hasBytes));
};

function bind(binding: ObjectSymbol['binding']): Directive {
  return ({ symbols }, names) => {
    for (const name of names) {
      const symbol = symbols.get(checkedName(name));
      if (symbol.binding !== 'weak' || binding === 'local') symbol.binding = binding;
    }
  };
}

const set: Directive = (assembly, [name, value]) => {
  assembly.symbols.set(checkedName(name), assembly.expression(value), assembly.line);
};

/** Reserves zeros: in this object's .bss for a local name, or else wherever the linker likes. */
function reserve(alwaysLocal: boolean): Directive {
  return (assembly, [name, sizeText, alignmentText]) => {
    const symbol = assembly.symbols.fresh(checkedName(name));
    const size = assembly.count(sizeText);
    const natural = Math.min(2 ** Math.ceil(Math.log2(size || 1)), alwaysLocal ? 8 : 16);
    const alignment = alignmentText ? checkedAlignment(assembly.count(alignmentText)) : natural;
    symbol.type = 'object';
    symbol.size = BigInt(size);
    if (!alwaysLocal && symbol.binding !== 'local') {
      symbol.common = { size, alignment };
      return;
    }
    const current = assembly.section;
    assembly.section = assembly.sectionNamed('.bss');
    assembly.align(alignment);
    assembly.symbols.defineLabel(name);
    assembly.add({ kind: 'fill', size, pattern: [0] });
    assembly.section = current;
  };
}

const type: Directive = ({ symbols }, [name, kind = '']) => {
  const types = ['function', 'object'] as const;
  const found = types.find((candidate) => kind.includes(candidate));
  if (!found && !kind.includes('notype')) refuse(`unknown symbol type '${kind}'`);
  symbols.get(checkedName(name)).type = found;
};

const size: Directive = (assembly, [name, value]) => {
  const symbol = assembly.symbols.get(checkedName(name));
  symbol.size = assembly.expression(value);
  symbol.line = assembly.line;
};

const file: Directive = (assembly, [text = '']) => {
  const [, number, quoted] = /^(\d*)\s*(.*)/s.exec(text) ?? [];
  const name = stringText(quoted);
  if (number) assembly.files.set(Number(number), name);
};

const loc: Directive = (assembly, [text = '']) => {
  const [, number, line, column = '0'] =
    /^(\d+)\s+(\d{1,9})\b(?:\s+(\d{1,9}))?/.exec(text) ?? refuse('.loc needs a file and a line');
  const file = assembly.files.get(Number(number)) ?? refuse(`no .file has the number ${number}`);
  assembly.section.source = { file, line: Number(line), column: Number(column) };
};

/** For directives that mean nothing in a static program. */
const ignore: Directive = () => undefined;

const DIRECTIVES: Readonly<Record<string, Directive>> = {
  ...DATA_DIRECTIVES,
  '.text': (assembly) => section(assembly, ['.text']),
  '.data': (assembly) => section(assembly, ['.data']),
  '.bss': (assembly) => section(assembly, ['.bss']),
  '.section': section,
  '.previous': (assembly) => assembly.switchTo(assembly.previous),
  '.pushsection': (assembly, operands) => {
    assembly.saved.push(assembly.section);
    section(assembly, operands);
  },
  '.popsection': (assembly) =>
    assembly.switchTo(assembly.saved.pop() ?? refuse('.popsection has no .pushsection')),
  '.globl': bind('global'),
  '.global': bind('global'),
  '.weak': bind('weak'),
  '.local': bind('local'),
  '.comm': reserve(false),
  '.lcomm': reserve(true),
  '.set': set,
  '.equ': set,
  '.type': type,
  '.size': size,
  '.file': file,
  '.loc': loc,
  '.ident': ignore,
  '.extern': ignore,
  '.hidden': ignore,
  '.endr': () => refuse('.endr has no .rept'),
  '.endm': () => refuse('.endm has no .macro'),
};

export function obeyDirective(assembly: Assembly, { name, rest }: Statement): void {
  const directive = DIRECTIVES[name.toLowerCase()] ?? refuse(`unknown directive '${name}'`);
  directive(assembly, splitOperands(rest));
}
