/** A resolved name as the programmer wrote it: `count.3` is `count`. */
export const written = (name: string): string => name.replace(/^coral\./, '').replace(/\..*/, '');
