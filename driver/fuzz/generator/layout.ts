/** Puts statements together as lines of text. */

const indented = (text: string): string => text.replace(/^/gm, '  ');

export const block = (parts: readonly string[]): string =>
  `BEGIN\n${indented(parts.join(';\n'))}\nEND`;

export const sequence = (statements: readonly string[]): string =>
  statements.length === 1 ? statements[0] : block(statements);

/** A heading such as `FOR ... DO`, and the statement that it governs. */
export function governed(heading: string, body: string): string {
  if (body.startsWith('BEGIN\n')) return `${heading} ${body}`;
  const fits = !body.includes('\n') && heading.length + body.length < 90;
  return fits ? `${heading} ${body}` : `${heading}\n${indented(body)}`;
}

/** Only a simple statement may follow THEN (§7.9). */
export const ifThen = (condition: string, body: string): string =>
  governed(`IF ${condition} THEN`, /^(IF|FOR)\b/.test(body) ? block([body]) : body);

/** A number as an operand, where a sign needs brackets. */
export const bracketed = (number: number | string): string =>
  String(number).startsWith('-') ? `(${number})` : String(number);

export const plus = (text: string, offset: number): string =>
  offset === 0 ? text : `${text} ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`;
