// Damaged copies of valid programs, on which the compiler must either succeed or give an error.
import { CompileError } from '../../driver/errors.ts';

/** Each piece takes the layout after it, so that joining them gives the text again. */
const piecesOf = (text) => text.match(/(?:'[A-Za-z]+'|\w+|:=|.)\s*/gs) ?? [];

const damages = [
  (pieces, at) => pieces.toSpliced(at, 1),
  (pieces, at) => pieces.toSpliced(at, 0, pieces[at]),
  (pieces, at) => pieces.toSpliced(at, 2, ...pieces.slice(at, at + 2).reverse()),
  (pieces, at, other) => pieces.with(at, pieces[other]).with(other, pieces[at]),
  (pieces, at, other) => pieces.toSpliced(at, 2 + (other % 6)),
  (pieces, at) => pieces.slice(0, at + 1),
  // A name for a name or a number for a number still parses, and so tries the later passes.
  likeForLike(/^[a-z]/),
  likeForLike(/^\d/),
];

function likeForLike(kind) {
  return (pieces, at, other) => {
    const places = [...pieces.keys()].filter((i) => kind.test(pieces[i]));
    const [to, from] = [at, other].map((n) => places[n % places.length]);
    return places.length === 0 ? pieces : pieces.with(to, `${pieces[from].trim()} `);
  };
}

/** `below(n)` gives the next random number from 0 up to n. */
export function mutant(text, below) {
  let pieces = piecesOf(text);
  for (let count = 1 + below(5) / 4; count >= 1 && pieces.length > 0; count--) {
    pieces = damages[below(damages.length)](pieces, below(pieces.length), below(pieces.length));
  }
  return pieces.join('');
}

/** `compiled` or `refused`. Anything that `compile` throws but a CompileError is thrown on. */
export function fateOf(compile) {
  try {
    compile();
    return 'compiled';
  } catch (thrown) {
    if (thrown instanceof CompileError) return 'refused';
    throw thrown;
  }
}
