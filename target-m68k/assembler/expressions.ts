/** Parses expressions. One whose value is already known comes out as a plain number. */
import { refuse } from './errors.ts';
import { folded, OPERATORS } from './evaluate.ts';
import type { Expression } from './model.ts';
import { unescapedBytes } from './strings.ts';
import type { Symbols } from './symbols.ts';

const TOKEN = /[\w.$]+|'(?:\\.|[^\\])'?|<<|>>|<>|[<>=!]=|&&|\S/g;
const MOST_TOKENS = 1000;

function parseAtom(token: string, symbols: Symbols): Expression | undefined {
  if (/^([A-Za-z_.$]|\d+[bf]$)/.test(token)) return symbols.get(token);
  if (/^0[0-7]+$/.test(token)) return BigInt(`0o${token}`);
  if (/^(0|[1-9]\d*|0x[\da-f]+|0b[01]+)$/i.test(token)) return BigInt(token);
  if (/^'./.test(token)) return BigInt(unescapedBytes(token.slice(1))[0]);
  return undefined;
}

export function parseExpression(text: string, symbols: Symbols): Expression {
  if (/^-?[1-9]\d*$/.test(text)) return BigInt(text);
  const tokens = text.match(TOKEN) ?? refuse('an operand is missing');
  if (tokens.length > MOST_TOKENS) refuse('this expression is too long');
  let position = 0;
  const malformed = (): never => refuse(`cannot understand '${text}'`);

  function primary(): Expression {
    const token = tokens[position++] ?? malformed();
    if (token === '+') return primary();
    if (token === '-') return { operator: '-', left: 0n, right: primary() };
    if (token === '~') return { operator: '^', left: -1n, right: primary() };
    if (token === '!') {
      return { operator: '-', left: 0n, right: { operator: '==', left: 0n, right: primary() } };
    }
    if (token !== '(') return parseAtom(token, symbols) ?? malformed();
    const inner = operations(0);
    return tokens[position++] === ')' ? inner : malformed();
  }

  function operations(above: number): Expression {
    let left = primary();
    while (OPERATORS[tokens[position]]?.precedence > above) {
      const operator = tokens[position++];
      left = { operator, left, right: operations(OPERATORS[operator].precedence) };
    }
    return left;
  }

  const expression = operations(0);
  return position === tokens.length ? folded(expression) : malformed();
}
