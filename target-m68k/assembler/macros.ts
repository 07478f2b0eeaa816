/** Expands `.rept` and `.macro`. What a macro makes takes the line of its use. */
import { refuse } from './errors.ts';
import { addStatements, type Statement, splitOperands } from './statements.ts';

const DEEPEST_NESTING = 100;
const MOST_EXPANDED_STATEMENTS = 1_000_000;

interface Macro {
  /** Each parameter's default. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly body: readonly Statement[];
}

/** Statements that are being read, `rounds` times over. */
interface Frame {
  readonly body: readonly Statement[];
  position: number;
  rounds: number;
}

function argumentsOf(macro: Macro, { name, rest }: Statement): Map<string, string> {
  const values = new Map(macro.parameters);
  const names = [...values.keys()];
  splitOperands(rest).forEach((operand, index) => {
    const [, key, value] = /^(\w+)\s*=(.*)/.exec(operand) ?? ['', names[index], operand];
    if (!values.has(key)) refuse(`the macro '${name}' has no parameter for '${operand}'`);
    if (value) values.set(key, value);
  });
  return values;
}

/** Hands out statements one by one, from the text or from the expansion that is under way. */
export class Expander {
  private readonly frames: Frame[];
  private readonly macros = new Map<string, Macro>();
  private expanded = 0;
  private uses = 0;

  constructor(statements: readonly Statement[]) {
    this.frames = [{ body: statements, position: 0, rounds: 1 }];
  }

  *[Symbol.iterator](): Generator<Statement> {
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      if (frame.position < frame.body.length) yield frame.body[frame.position++];
      else if (--frame.rounds > 0) frame.position = 0;
      else this.frames.pop();
    }
  }

  repeat(count: () => number): void {
    const body = this.takeBody('.rept', '.endr');
    const rounds = count();
    if (rounds > 0 && body.length > 0) this.enter(body, rounds);
  }

  define(heading: string): void {
    const body = this.takeBody('.macro', '.endm');
    const [name, ...words] = heading.replace(/\s*=\s*/g, '=').split(/[\s,]+/);
    if (!name) refuse('.macro needs a name');
    const pairs = words.map((word) => word.split('='));
    const parameters = new Map(pairs.map(([key, fallback = '']) => [key, fallback]));
    this.macros.set(name.toLowerCase(), { parameters, body });
  }

  /** Expands the statement if it is the use of a macro, and says whether it was. */
  expand(use: Statement): boolean {
    const macro = this.macros.size > 0 && this.macros.get(use.name.toLowerCase());
    if (!macro) return false;
    // `\@` counts the uses of macros, and `\()` only ends a parameter's name.
    const values = argumentsOf(macro, use)
      .set('@', `${this.uses++}`)
      .set('()', '');
    const body: Statement[] = [];
    for (const { name, rest } of macro.body) {
      const text = (name === ':' ? `${rest}:` : `${name} ${rest}`).replace(
        /\\(\w+|@|\(\))/g,
        (whole, key) => values.get(key) ?? whole,
      );
      this.spend(text.length / 80);
      addStatements(body, text, use.line);
    }
    this.enter(body, 1);
    return true;
  }

  private enter(body: readonly Statement[], rounds: number): void {
    this.spend(this.frames.length > DEEPEST_NESTING ? Infinity : body.length * rounds);
    this.frames.push({ body, position: 0, rounds });
  }

  private spend(statements: number): void {
    this.expanded += statements;
    if (this.expanded <= MOST_EXPANDED_STATEMENTS) return;
    this.frames.length = 0;
    refuse('macros and repetitions expand too far');
  }

  private takeBody(opener: string, closer: string): Statement[] {
    const frame = this.frames[this.frames.length - 1];
    const start = frame.position;
    for (let depth = 1; depth > 0; frame.position++) {
      if (frame.position === frame.body.length) refuse(`${opener} has no ${closer}`);
      const name = frame.body[frame.position].name.toLowerCase();
      depth += Number(name === opener) - Number(name === closer);
    }
    return frame.body.slice(start, frame.position - 1);
  }
}
