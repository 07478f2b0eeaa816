/** A peephole pass that knows two short instructions, MOVEQ and ADDQ. */
import { definePass, Framed } from 'coral66/pass';

export default definePass('peephole', Framed, Framed, {
  Move(step, { make }) {
    const { from, to } = step;
    const isDataRegister = typeof to === 'string' && to.startsWith('d');
    if (!isDataRegister || typeof from !== 'number' || from < -128 || from > 127) return step;
    return make.Quick({ operation: 'moveq', size: 4, value: from, to });
  },
  Update(step, { make }) {
    const { operation, size, from, to } = step;
    if (operation !== 'add' || typeof from !== 'number' || from < 1 || from > 8) return step;
    return make.Quick({ operation: 'addq', size, value: from, to });
  },
});
