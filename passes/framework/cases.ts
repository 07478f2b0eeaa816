/** The types of a pass's cases: which forms it must handle, what each is given and gives back. */
import type { Data, Form, FormsOf, Holding, NodeOf } from './language.ts';
import type { Make } from './make.ts';
import type { Span } from './span.ts';

type OfSort<All, S> = Extract<All, { sort: S }>;

/** A node of the input language whose children are already rewritten. */
type Halfway<In, Out, F> =
  F extends Form<infer Kind, string, infer Own>
    ? { readonly kind: Kind; readonly span: Span } & {
        readonly [Name in keyof Own]: Own[Name] extends Data<infer T>
          ? T
          : Own[Name] extends { sort: infer S }
            ? Holding<Own[Name], Rewritten<In, Out, S>>
            : never;
      }
    : never;

/** What a node of sort S becomes. A sort that the output lacks is left for its parent's case. */
type Rewritten<In, Out, S> = [OfSort<Out, S>] extends [never]
  ? Halfway<In, Out, OfSort<In, S>>
  : NodeOf<Out, OfSort<Out, S>>;

/** What every case is handed beside its node. */
export interface Tools<From, To> {
  /** Builds output nodes, which get the span of the node that is being rewritten. */
  readonly make: Make<To>;
  /** A name that nothing else in the program has, such as `limit.3`. */
  readonly fresh: (hint: string) => string;
  /** Rewrites one input node, chosen by its sort: `go.expression(node.left)`. */
  readonly go: {
    readonly [S in FormsOf<From>['sort']]: (
      node: NodeOf<FormsOf<From>, OfSort<FormsOf<From>, S>>,
    ) => Rewritten<FormsOf<From>, FormsOf<To>, S>;
  };
}

/** A node in a list may be replaced by any number of nodes. */
type Replacement<Out, S> = NodeOf<Out, OfSort<Out, S>> | readonly NodeOf<Out, OfSort<Out, S>>[];

/**
 * A plain function is called on the way up, after the node's children have been rewritten.
 * `{ down }` is called on the way down, and rewrites the children itself: one at a time with
 * `go`, or all at once with `descend`.
 */
type Case<From, To, F extends Form> =
  | ((
      node: Halfway<FormsOf<From>, FormsOf<To>, F>,
      tools: Tools<From, To>,
    ) => Replacement<FormsOf<To>, F['sort']>)
  | {
      readonly down: (
        node: NodeOf<FormsOf<From>, F>,
        tools: Tools<From, To>,
        descend: () => Halfway<FormsOf<From>, FormsOf<To>, F>,
      ) => Replacement<FormsOf<To>, F['sort']>;
    };

type Surviving<From, To> = OfSort<FormsOf<From>, FormsOf<To>['sort']>;
type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
type Changed<F, Out> = F extends Form
  ? Same<F, Extract<Out, { kind: F['kind'] }>> extends true
    ? never
    : F
  : never;

/** A case is required for each form that the output removes or changes, and allowed for any. */
export type Cases<From, To> = {
  readonly [F in Changed<Surviving<From, To>, FormsOf<To>> as F['kind']]: Case<From, To, F>;
} & { readonly [F in Surviving<From, To> as F['kind']]?: Case<From, To, F> };
