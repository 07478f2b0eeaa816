/** Checks that a program belongs to a language. This is what `--verify` runs after each pass. */
import type { AnyChild, Language, Node, Violation } from './language.ts';

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.kind === 'string';
}

/** The first thing wrong with a program, or `undefined`. */
export function verify(language: Language, program: Node): Violation | undefined {
  function checkNode(value: unknown, sort: string, parent: Node): Violation | undefined {
    if (!isNode(value)) return { node: parent, message: `holds no ${sort} where one is needed` };
    if (!value.span?.file) return { node: parent, message: `holds a ${value.kind} with no span` };
    const form = language.forms.get(value.kind);
    if (!form) return { node: value, message: `is not a form of ${language.name}` };
    if (form.sort !== sort) return { node: value, message: `stands where the sort is ${sort}` };
    const missing = Object.keys(form.fields).find((name) => !(name in value));
    if (missing) return { node: value, message: `lacks its field '${missing}'` };
    for (const child of form.children) {
      const violation = checkField(Reflect.get(value, child.name), child, value);
      if (violation) return violation;
    }
    return undefined;
  }

  function checkField(value: unknown, field: AnyChild, parent: Node): Violation | undefined {
    if (field.holds === 'optional' && value === undefined) return undefined;
    if (field.holds !== 'list') return checkNode(value, field.sort, parent);
    if (!Array.isArray(value)) return { node: parent, message: `holds no ${field.sort} list` };
    for (const each of value) {
      const violation = checkNode(each, field.sort, parent);
      if (violation) return violation;
    }
    return undefined;
  }

  let violation = checkNode(program, 'program', program);
  for (const rule of language.rules) violation ??= rule(program as never);
  return violation;
}
