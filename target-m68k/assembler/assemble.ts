/**
 * Assembles text in the syntax of GNU as into an object, in three steps:
 * read each statement, relax the instructions that have several sizes, and write the bytes.
 */
import type { ObjectFile } from '../elf/object.ts';
import { Assembly } from './assembly.ts';
import { withDebugInfo } from './debug-info.ts';
import { obeyDirective } from './directives.ts';
import { type Emission, emitSection } from './emit.ts';
import { encodeInstruction } from './encode.ts';
import { type AssemblyError, attempt } from './errors.ts';
import { Expander } from './macros.ts';
import type { Content } from './model.ts';
import { looksLikeRegister, type Operand, parseOperand } from './operands.ts';
import { relax } from './relax.ts';
import { type Statement, splitOperands, splitStatements } from './statements.ts';
import { SymbolTable } from './symbol-table.ts';

export interface AssemblyOptions {
  /** What the linker's messages call the object. */
  readonly name?: string;
  /** Whether `.loc` directives become DWARF as well as line records. They do unless told not to. */
  readonly debugInfo?: boolean;
}

export interface AssemblyResult {
  /** Fit to link only if there are no errors. */
  readonly object: ObjectFile;
  readonly errors: readonly AssemblyError[];
}

const DECLARATION = /^(:|\.(set|equ|l?comm|globa?l|weak|extern))$/;

/** The declared symbols that could be taken for registers written without their %. */
function shadowedRegisters(statements: readonly Statement[]): Set<string> {
  const declarations = statements.filter(({ name }) => DECLARATION.test(name));
  return new Set(declarations.flatMap(({ rest }) => splitOperands(rest).filter(looksLikeRegister)));
}

function read(statements: readonly Statement[], errors: AssemblyError[]): Assembly {
  const assembly = new Assembly();
  const { symbols } = assembly;
  const scope = { symbols, shadowed: shadowedRegisters(statements) };
  const expander = new Expander(statements);
  const operands = symbols.cache<Operand>();
  const instructions = symbols.cache<Content>();
  const parse = (text: string): Operand => operands(text, () => parseOperand(text, scope));

  function instruction(statement: Statement): void {
    const encode = (): Content => ({ kind: 'code', forms: encodeInstruction(statement, parse) });
    assembly.add(instructions(`${statement.name} ${statement.rest}`, encode));
  }

  function obey(statement: Statement): void {
    const { name, rest, line } = statement;
    assembly.line = line;
    if (name === ':') symbols.defineLabel(rest);
    else if (expander.expand(statement)) return;
    // Motorola's way to write data has no leading dot.
    else if (/^dc\./i.test(name)) obeyDirective(assembly, { ...statement, name: `.${name}` });
    else if (name[0] !== '.') instruction(statement);
    else if (name.toLowerCase() === '.rept') expander.repeat(() => assembly.count(rest));
    else if (name.toLowerCase() === '.macro') expander.define(rest);
    else obeyDirective(assembly, statement);
  }

  for (const statement of expander) attempt(errors, statement.line, () => obey(statement));
  return assembly;
}

/** In the order of the text, and each only once although its line may be repeated. */
function tidy(errors: readonly AssemblyError[]): AssemblyError[] {
  const distinct = new Map(errors.map((error) => [`${error.line} ${error.message}`, error]));
  return [...distinct.values()].sort((left, right) => left.line - right.line);
}

export function assemble(
  text: string,
  { name = 'assembly', debugInfo = true }: AssemblyOptions = {},
): AssemblyResult {
  const errors: AssemblyError[] = [];
  const assembly = read(splitStatements(text, errors), errors);
  const drafts = [...assembly.sections.values()];
  for (const draft of drafts) relax(draft, errors);
  const emission: Emission = { table: new SymbolTable(assembly, errors), lines: [], errors };
  const sections = drafts.map((draft) => emitSection(draft, emission));
  const object = { name, sections, symbols: emission.table.entries, lines: emission.lines };
  return { object: debugInfo ? withDebugInfo(object) : object, errors: tidy(errors) };
}
