/**
 * Declares a language: its sorts (expression, statement, ...), the forms of each sort and the
 * fields of each form. The TypeScript types of its nodes, the traversal in `rewrite.ts` and the
 * checker in `verify.ts` all follow from that one declaration.
 *
 *   const Sums = defineLanguage('Sums', {
 *     program: { Program: { body: one('expression') } },
 *     expression: {
 *       Number: { value: data<number>() },
 *       Negate: { operand: one('expression') },
 *     },
 *   });
 *   const NoNegation = extend(Sums, 'NoNegation', { remove: ['Negate'], add: {} });
 *
 * A node is a plain frozen object: `{ kind: 'Negate', span, operand }`. The root has the sort
 * `program`.
 */
import type { Span } from './span.ts';

export interface Child<Holds extends 'one' | 'optional' | 'list', Sort extends string> {
  readonly holds: Holds;
  readonly sort: Sort;
}

/** A field that holds no nodes. `type` exists for TypeScript alone. */
export interface Data<T> {
  readonly holds: 'data';
  readonly type?: [T];
}

export const one = <S extends string>(sort: S): Child<'one', S> => ({ holds: 'one', sort });
export const list = <S extends string>(sort: S): Child<'list', S> => ({ holds: 'list', sort });
export const optional = <S extends string>(sort: S): Child<'optional', S> => ({
  holds: 'optional',
  sort,
});
export const data = <T>(): Data<T> => ({ holds: 'data' });

export type AnyChild = Child<'one' | 'optional' | 'list', string>;
type Fields = Readonly<Record<string, AnyChild | Data<unknown>>>;
type Grammar = Readonly<Record<string, Readonly<Record<string, Fields>>>>;

export interface Form<Kind = string, Sort = string, F = Fields> {
  readonly kind: Kind;
  readonly sort: Sort;
  readonly fields: F;
  /** The fields that hold nodes, in the order that they are visited. */
  readonly children: readonly (AnyChild & { readonly name: string })[];
}

/** What all nodes have, whatever their language. */
export interface Node {
  readonly kind: string;
  readonly span: Span;
}

/** A broken rule that the grammar cannot express, such as "each temporary is set once". */
export interface Violation {
  readonly node: Node;
  readonly message: string;
}

export interface Language<F extends Form = Form> {
  readonly name: string;
  readonly forms: ReadonlyMap<string, F>;
  readonly rules: readonly ((program: never) => Violation | undefined)[];
}

export type FormsOf<L> = L extends Language<infer F> ? F : never;
export type KindOf<L> = FormsOf<L>['kind'];
export type SortName<L> = FormsOf<L>['sort'];

type FormsIn<G> = {
  [S in keyof G & string]: {
    [K in keyof G[S] & string]: Form<K, S, G[S][K]>;
  }[keyof G[S] & string];
}[keyof G & string];

/** What a field holds, given the type of one child. */
export type Holding<Field, One> = Field extends { holds: 'list' }
  ? readonly One[]
  : Field extends { holds: 'optional' }
    ? One | undefined
    : One;

type FieldValue<All, Field> =
  Field extends Data<infer T>
    ? T
    : Field extends { sort: infer S }
      ? Holding<Field, NodeOf<All, Extract<All, { sort: S }>>>
      : never;

export type FieldValues<All, F> = { readonly [Name in keyof F]: FieldValue<All, F[Name]> };

export type NodeOf<All, F> =
  F extends Form<infer Kind, string, infer Own>
    ? { readonly kind: Kind; readonly span: Span } & FieldValues<All, Own>
    : never;

/**
 * The nodes of one sort, as in `Sort<typeof Sums, 'expression'>`. Given a union of languages, it
 * is the nodes that mix their forms: what a family's printer or interpreter accepts.
 */
export type Sort<L, S extends SortName<L>> = NodeOf<FormsOf<L>, Extract<FormsOf<L>, { sort: S }>>;

/** The nodes of one form, as in `Kind<typeof Sums, 'Negate'>`. */
export type Kind<L, K extends KindOf<L>> = NodeOf<FormsOf<L>, Extract<FormsOf<L>, { kind: K }>>;

export type ProgramOf<L> = NodeOf<FormsOf<L>, Extract<FormsOf<L>, { sort: 'program' }>>;

function formsIn(grammar: Grammar): [string, Form][] {
  return Object.entries(grammar).flatMap(([sort, forms]) =>
    Object.entries(forms).map(([kind, fields]): [string, Form] => {
      const children = Object.entries(fields).flatMap(([name, field]) =>
        field.holds === 'data' ? [] : [{ name, ...field }],
      );
      return [kind, { kind, sort, fields, children }];
    }),
  );
}

export function defineLanguage<G extends Grammar>(
  name: string,
  grammar: G,
): Language<Extract<FormsIn<G>, Form>> {
  return { name, forms: new Map(formsIn(grammar)), rules: [] } as never;
}

/**
 * Declares a language as a change to its parent. Adding a form that the parent has replaces it.
 * The parent's rules are not inherited.
 */
export function extend<F extends Form, G extends Grammar, Removed extends F['kind'] = never>(
  parent: Language<F>,
  name: string,
  delta: { readonly remove: readonly Removed[]; readonly add: G },
): Language<Exclude<F, { kind: Removed | FormsIn<G>['kind'] }> | Extract<FormsIn<G>, Form>> {
  const kept = [...parent.forms].filter(([, form]) => !delta.remove.includes(form.kind as Removed));
  return { name, forms: new Map([...kept, ...formsIn(delta.add)]), rules: [] } as never;
}

/** Adds a rule that `--verify` checks once a program is known to fit the grammar. */
export function withRule<F extends Form>(
  language: Language<F>,
  rule: (program: ProgramOf<Language<F>>) => Violation | undefined,
): Language<F> {
  return { ...language, rules: [...language.rules, rule] };
}
