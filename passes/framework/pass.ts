/** A pass: a named, pure function from one declared language to another. */
import { freeze } from 'immer';
import type { Cases } from './cases.ts';
import type { Context } from './context.ts';
import type { Form, Language, Node, ProgramOf } from './language.ts';
import { rewriter } from './rewrite.ts';

export interface Pass<From extends Language = Language, To extends Language = Language> {
  readonly name: string;
  readonly from: From;
  readonly to: To;
  run(program: ProgramOf<From>, context: Context): ProgramOf<To>;
}

/** A pass whose languages are known only at run time, as in the pipeline. */
export interface AnyPass {
  readonly name: string;
  readonly from: Language;
  readonly to: Language;
  run(program: never, context: Context): Node;
}

/** A program, with the language that it is in. */
export interface Stage {
  readonly language: Language;
  readonly program: Node;
}

/** A pass written as one function, for when the output is not shaped like the input. */
export function defineTranslation<From extends Language<Form>, To extends Language<Form>>(
  name: string,
  from: From,
  to: To,
  run: NoInfer<(program: ProgramOf<From>, context: Context) => ProgramOf<To>>,
): Pass<From, To> {
  return { name, from, to, run };
}

/**
 * A pass written as cases for the forms that change. If the cases need facts about the whole
 * program, or the context, give a function that works them out and returns the cases.
 */
export function definePass<From extends Language<Form>, To extends Language<Form>>(
  name: string,
  from: From,
  to: To,
  cases: NoInfer<
    Cases<From, To> | ((program: ProgramOf<From>, context: Context) => Cases<From, To>)
  >,
): Pass<From, To> {
  return defineTranslation(name, from, to, (program, context) => {
    const chosen = typeof cases === 'function' ? cases(program, context) : cases;
    const { go } = rewriter(from, to, chosen, context.fresh);
    return (go as unknown as { program(root: unknown): ProgramOf<To> }).program(program);
  });
}

/** A pass that changes nothing: it only reports what it finds. */
export function defineCheck<L extends Language<Form>>(
  name: string,
  language: L,
  check: (program: ProgramOf<L>, context: Context) => void,
): Pass<L, L> {
  return defineTranslation(name, language, language, (program, context) => {
    check(program, context);
    return program;
  });
}

/** Runs a pass. Unless told not to, it freezes the output, so that no later pass can alter it. */
export function applyPass(pass: AnyPass, stage: Stage, context: Context, frozen = true): Stage {
  const program = pass.run(stage.program as never, context);
  return { language: pass.to, program: frozen ? freeze(program, true) : program };
}

/** The stage's program with its proper type, if it is in one of these languages. */
export function programIn<L extends Language<Form>>(
  stage: Stage,
  languages: readonly L[],
): ProgramOf<L> | undefined {
  const found = languages.some((language) => language.name === stage.language.name);
  return found ? (stage.program as ProgramOf<L>) : undefined;
}
