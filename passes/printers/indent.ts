/** Past this, deeper nesting is not indented further, so that a dump grows only linearly. */
const deepestIndent = 30;

export const indented = (text: string, depth: number): string =>
  '  '.repeat(Math.min(depth, deepestIndent)) + text;
