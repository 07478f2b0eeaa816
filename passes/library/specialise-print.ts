/**
 * Calls the printer for a number's own type, where the program calls `print`.
 *
 *   coral.print(i + 1)   =>   coral.printinteger(i + 1)
 *
 * The library's `print` looks at the type at run time, and so needs every printer. A program that
 * prints only integers should not carry the one for floating point.
 */
import { pairType } from '../expressions/pair-type.ts';
import { definePass } from '../framework/pass.ts';
import { integerType, type NumberType } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import { libraryPrefix } from './names.ts';

function printerFor({ kind, bits }: NumberType): string {
  if (kind === 'fixed') return 'printfixed';
  if (kind === 'floating') return bits === 64 ? 'printlongfloating' : 'printfloating';
  return bits === 64 ? 'printlong' : 'printinteger';
}

export const specialisePrint = definePass('specialise-print', Resolved, Resolved, {
  Call(call, { make }) {
    const [actual] = call.actuals;
    if (call.name !== `${libraryPrefix}print` || actual.kind !== 'ValuePair') return call;
    const printer = printerFor(pairType(actual.value));
    const name = libraryPrefix + printer;
    if (printer !== 'printinteger') return { ...call, name };
    return {
      ...call,
      name,
      actuals: [make.ValueActual({ value: actual.value, type: integerType })],
    };
  },
});
