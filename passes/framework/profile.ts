/** The dialect that a program is written in. The book's reference explains each setting. */

export const extensions = [
  'byte',
  'long',
  'binary',
  'hex',
  'constant',
  'shifts',
  'escapes',
  'include',
  'link-names',
  'typed-anonymous',
  'string-presets',
  'wide-fields',
  'bracketed-logic',
] as const;

export type Extension = (typeof extensions)[number];

export interface Profile {
  readonly name: string;
  /** The extensions that are switched on. */
  readonly extensions: readonly Extension[];
  readonly addressing: 'word' | 'byte';
  readonly strings: 'counted' | 'c';
  readonly 'for-while': 'every-pass' | 'once';
  readonly significant: 'all' | '12';
  readonly keywords: 'auto' | 'upper' | 'quoted' | 'any-case';
  readonly 'unused-common': 'error' | 'ignore';
}

const extended: Profile = {
  name: 'extended',
  extensions,
  addressing: 'word',
  strings: 'counted',
  'for-while': 'every-pass',
  significant: 'all',
  keywords: 'auto',
  'unused-common': 'error',
};

export const profiles: Readonly<Record<'official' | 'extended' | 'xgc', Profile>> = {
  official: { ...extended, name: 'official', extensions: [] },
  extended,
  xgc: { ...extended, name: 'xgc', addressing: 'byte', strings: 'c', 'unused-common': 'ignore' },
};
