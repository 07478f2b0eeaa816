/** Works every result out in a new register, and trusts the allocator to remove the copies. */
import { Conventional, definePass, TwoAddress } from 'coral66/pass';

export default definePass('make-two-address', Conventional, TwoAddress, {
  Compute({ operation, size, left, right, to }, { make, fresh }) {
    // A result in memory is already in the place of its left operand.
    if (typeof to === 'object') return make.Update({ operation, size, from: right, to });
    const work = fresh('work');
    return [
      make.Move({ size: 4, from: left, to: work }),
      make.Update({ operation, size, from: right, to: work }),
      make.Move({ size: 4, from: work, to }),
    ];
  },
});
