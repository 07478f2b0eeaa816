// What the tests of the emulator, and of the system calls under it, have in common.

/** A host that reads from `input` and keeps what is written in `output[1]` and `output[2]`. */
export function recordingHost(input = '') {
  let rest = Buffer.from(input);
  return {
    output: { 1: '', 2: '' },
    read(length) {
      const bytes = rest.subarray(0, length);
      rest = rest.subarray(length);
      return bytes;
    },
    write(file, bytes) {
      this.output[file] += Buffer.from(bytes).toString();
    },
    microseconds: () => 12_000_345,
  };
}

/** Bytes from hexadecimal digits, which may have spaces among them. */
export function bytesOf(hex) {
  return Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
}
