/** Node constructors, derived from a language. */
import type { FieldValues, Form, FormsOf, Language, NodeOf } from './language.ts';
import type { Span } from './span.ts';

/**
 * One constructor for each form, as in `make.Negate({ operand })`. Each is typed as giving its
 * whole sort, so that a helper can be written for any language with the forms that it needs:
 * `function twice<E>(make: { Add(fields: { left: E; right: E }): E }, value: E): E`.
 */
export type Make<L> = {
  readonly [F in FormsOf<L> as F['kind']]: (
    fields: FieldValues<FormsOf<L>, F['fields']>,
  ) => NodeOf<FormsOf<L>, Extract<FormsOf<L>, { sort: F['sort'] }>>;
};

/** Constructors whose nodes all get the span that `currentSpan` gives at the time. */
export function maker<L extends Language<Form>>(language: L, currentSpan: () => Span): Make<L> {
  const make: Record<string, (fields: Record<string, unknown>) => object> = {};
  for (const { kind, fields: declared } of language.forms.values()) {
    const names = Object.keys(declared);
    make[kind] = (fields) => {
      const node: Record<string, unknown> = { kind, span: currentSpan() };
      for (const name of names) node[name] = fields[name];
      return node;
    };
  }
  return make as Make<L>;
}
