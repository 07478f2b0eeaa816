/**
 * Gives a nested procedure the address of its parent's frame, as a last hidden parameter.
 *
 *   PROCEDURE p; BEGIN PROCEDURE q; INTEGER AT[&p.frame + 4] := 1; q() END
 *     =>   PROCEDURE q(VALUE INTEGER q.link); INTEGER AT[q.link + 4] := 1; q(&p.frame)
 *
 * A RECURSIVE parent has many frames, and only the caller knows which is meant (§8.4). To go
 * further out, a procedure follows the links that the frames hold in their first words. One that
 * needs nothing from outside gets no link.
 */
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { integerType } from '../languages/numbers.ts';
import { Closed, WithVolatile } from '../languages/procedure-steps.ts';
import { localWords } from '../storage/layout.ts';
import { type Body, blockOf, bodiesOf, Scoped } from './bodies.ts';
import { findLinks, frameName, linkName } from './nesting.ts';
import { wordActual, wordFormal, wordIn } from './nodes.ts';

type L = typeof Closed;
type Expression = Sort<L, 'expression'>;

/** The address of `owner`'s frame, as `user` finds it. */
function frameOf(owner: Body, user: Body | undefined, make: Make<L>): Expression {
  if (!user || user === owner) return make.AddressOf({ name: frameName(owner.name) });
  let address = wordIn(linkName(user.name), make);
  for (let body = user.parent; body && body !== owner; body = body.parent) {
    address = make.Read({ reference: make.At({ type: integerType, address }) });
  }
  return address;
}

/** Stores the link on entry. A procedure that has no frame yet gets one, just for that. */
function keepLink(
  name: string,
  block: Extract<Sort<L, 'statement'>, { kind: 'Block' }>,
  make: Make<L>,
): Sort<L, 'statement'> {
  const frame = frameName(name);
  const hasFrame = block.declarations.some((d) => d.kind === 'Store' && d.items[0].name === frame);
  const declarations = [
    ...(hasFrame ? [] : [make.Store(localWords(frame, 4))]),
    ...block.declarations,
  ];
  const target = make.At({ type: integerType, address: make.AddressOf({ name: frame }) });
  const keep = make.Assign({ target, value: wordIn(linkName(name), make) });
  return { ...block, declarations, body: [keep, ...block.body] };
}

export const passStaticLinks = definePass('pass-static-links', WithVolatile, Closed, (program) => {
  const bodies = bodiesOf(program);
  const { taking, keeping } = findLinks(bodies);
  const named = new Map(bodies.map((body) => [body.name, body]));
  const frameOwners = new Map(bodies.map((body) => [frameName(body.name), body]));
  const current = new Scoped<Body | undefined>(undefined);

  function linkFor(name: string, make: Make<L>): Expression | undefined {
    const callee = named.get(name);
    return callee?.parent && taking.has(callee)
      ? frameOf(callee.parent, current.value, make)
      : undefined;
  }

  return {
    AddressOf(node, { make }) {
      const owner = frameOwners.get(node.name);
      return owner ? frameOf(owner, current.value, make) : node;
    },
    StaticLink: ({ name }, { make }) => linkFor(name, make) ?? make.Word({ value: 0 }),
    Call(call, { make }) {
      const link = linkFor(call.name, make);
      return link ? { ...call, actuals: [...call.actuals, wordActual(link, make)] } : call;
    },
    Procedure: {
      down({ name }, { make }, descend) {
        const own = named.get(name);
        const procedure = current.during(own, descend);
        if (!own || !taking.has(own)) return procedure;
        const formals = [...procedure.formals, wordFormal(linkName(name), make)];
        const body = keeping.has(own) ? keepLink(name, blockOf(procedure), make) : procedure.body;
        return { ...procedure, formals, body };
      },
    },
  };
});
