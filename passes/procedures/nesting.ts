/** What nested procedures need of the procedures around them. */
import { WithVolatile } from '../languages/procedure-steps.ts';
import { type Body, walkBody } from './bodies.ts';

/** The hidden parameter that points to the frame of the procedure's parent. */
export const linkName = (procedure: string): string => `${procedure}.link`;

/** The locals that inner procedures use. The first word is kept for the procedure's own link. */
export const frameName = (procedure: string): string => `${procedure}.frame`;

/** The body that declares each local Store. */
function ownersOfLocals(bodies: readonly Body[]): Map<string, Body> {
  const owners = new Map<string, Body>();
  for (const body of bodies) {
    for (const node of body.block.declarations) {
      if (node.kind === 'Store' && node.storage.kind === 'local')
        owners.set(node.items[0].name, body);
    }
  }
  return owners;
}

/** Each use of a local by a procedure that is nested inside the local's owner. */
export function outerUses(bodies: readonly Body[]): { name: string; user: Body; owner: Body }[] {
  const owners = ownersOfLocals(bodies);
  const uses: { name: string; user: Body; owner: Body }[] = [];
  for (const user of bodies.filter(({ parent }) => parent)) {
    walkBody(WithVolatile, user, {
      AddressOf({ name }) {
        const owner = owners.get(name);
        if (owner && owner !== user) uses.push({ name, user, owner });
      },
    });
  }
  return uses;
}

export interface Links {
  /** The procedures that take a static link. */
  readonly taking: ReadonlySet<Body>;
  /** Those that also keep it in their frame, so that inner procedures can go further out. */
  readonly keeping: ReadonlySet<Body>;
}

/** A procedure needs a link to reach an outer frame, or to give one to a procedure that does. */
export function findLinks(bodies: readonly Body[]): Links {
  const [taking, keeping] = [new Set<Body>(), new Set<Body>()];
  function reach(user: Body, owner: Body | undefined): void {
    for (let body: Body | undefined = user; body && body !== owner; body = body.parent) {
      taking.add(body);
      if (body !== user) keeping.add(body);
    }
  }

  const users = new Map<string, Set<Body>>();
  for (const body of bodies.filter(({ parent }) => parent)) {
    const use = ({ name }: { readonly name: string }, descend: () => void): void => {
      users.set(name, (users.get(name) ?? new Set<Body>()).add(body));
      descend();
    };
    walkBody(WithVolatile, body, { Call: use, StaticLink: use });
  }
  for (const { user, owner } of outerUses(bodies)) reach(user, owner);
  // A Set's iterator reaches what is added on the way, so this follows calls to any depth.
  for (const callee of taking)
    for (const user of users.get(callee.name) ?? []) reach(user, callee.parent);
  return { taking, keeping };
}
