// Small random programs that mix every numeric type, scale and field, on awkward values.

const types = [
  ...['BYTE', 'INTEGER', 'INTEGER', 'LONG INTEGER', 'FLOATING', 'LONG FLOATING'],
  ...['(16,8)', '(16,15)', '(9,-3)', '(32,16)', '(32,31)', '(20,4)', '(32,1)', '(24,40)'].map(
    (scale) => `FIXED${scale}`,
  ),
  ...['(64,32)', '(40,0)', '(12,3)', '(64,70)'].map((scale) => `LONG FIXED${scale}`),
];
const fields = [
  ...['UNSIGNED(5) 0, 3', '(8) 0, 8', '(16,9) 0, 16', 'UNSIGNED(16,4) 1, 0', '(7,2) 1, 25'],
  ...['UNSIGNED(32,8) 1, 0', '(20,6) 1, 22', 'UNSIGNED(40) 1, 7', 'FIXED(12,3) 0', 'BYTE 1'],
];
const patterns = ['0', '1', '3', '7F', '8000', '7FFF', '7FFFFFFF', '80000000', 'FFFFFFFF'];
const integers = ['0', '1', '2', '3', '10', '31', '32', '64', '4096', '2147483647', '4294967296'];
const reals = ['0.0', '0.5', '0.1', '2.5', '4.0', '0.99999999', '1234.5678', '1e-9', '3e12'];

/** A seeded source of choices. */
function chooser(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

export function randomArithmetic(seed) {
  const { below, pick } = chooser(seed);
  const one = (...makers) => pick(makers)();
  const bits = () => `HEX(${below(2) ? pick(patterns) : below(2 ** (1 + below(32))).toString(16)})`;
  const chosen = [pick(types), pick(types), pick(types)];
  const variable = () => `v${below(3)}`;
  const place = () => (below(5) ? variable() : `e${below(2)}[${below(40) ? below(2) : 'n'}]`);
  const logic = () => pick(['MASK', 'UNION', 'DIFFER', 'SLL', 'SRL', 'SRA']);
  const comparison = (depth) =>
    `${sum(depth)} ${pick(['<', '<=', '=', '<>', '>=', '>'])} ${sum(depth)}`;
  const leaf = () => (below(4) ? place() : pick(integers));

  function factor(depth) {
    if (depth === 0 || below(3)) return below(6) ? leaf() : pick(reals);
    return one(
      () => `(${expression(depth - 1)})`,
      () => `(${expression(depth - 1)})`,
      () => `${pick(types)}(${expression(depth - 1)})`,
      () => `${leaf()} ${logic()} ${leaf()}`,
      () => `(${sum(depth - 1)}) ${logic()} ${leaf()}`,
      () => `BITS[${1 + below(20)}, ${below(12)}] ${leaf()}`,
    );
  }
  const chain = (part, signs) =>
    below(3) ? part() : `${chain(part, signs)} ${pick(signs)}\n${part()}`;
  const term = (depth) => chain(() => factor(depth), ['*', '*', '/']);
  const sum = (depth) => pick(['', '', '', '-']) + chain(() => term(depth), ['+', '-']);
  const expression = (depth) =>
    below(6) ? sum(depth) : `IF ${comparison(0)} THEN ${sum(depth)} ELSE ${sum(depth)}`;
  const forElement = () =>
    one(
      () => sum(0),
      () => `${sum(0)} STEP ${sum(0)} UNTIL ${sum(0)}`,
    );
  const statement = () =>
    one(
      () => `${place()} := ${expression(2)}`,
      () => `${place()} :=\n${expression(1)}`,
      () => `${place()} := ${place()} ${pick(['*', '/'])} ${factor(0)}`,
      () => `BITS[${1 + below(4)}, ${below(5)}] ${variable()} := ${expression(0)}`,
      () => `IF ${comparison(below(2))} THEN n := n + 1`,
      () => `FOR ${variable()} :=\n${chain(forElement, [','])} DO
               BEGIN n := n + 1; IF n > 5 THEN GOTO out END`,
    );
  // The overlays fill every bit of a variable, so NaNs and stray upper halves turn up too.
  const declare = (type, i) => `${type} v${i} := ${pick(['', '-'])}${pick(reals)};
    OVERLAY v${i} WITH INTEGER w${i};`;
  const fill = (_, i) => (below(4) ? `w${i} := ${bits()};` : '');
  return `BEGIN INTEGER n; ${chosen.map(declare).join('\n')}
    TABLE t [2, 2] [e0 ${pick(fields)}; e1 ${pick(fields)}
      PRESET ${pick(reals)}, -${pick(reals)}, , ${pick(integers)}];
    ${chosen.map(fill).join(' ')} t[${below(4)}] := ${bits()};
    ${statement()}; ${statement()};
    out: END`;
}
