/** Turns `--profile` and `--set` into a profile. */
import { type Extension, extensions, type Profile, profiles } from '../passes/framework/profile.ts';
import { UsageError } from './errors.ts';

/** Settings by key, as in a profile file. `base` names the built-in profile that they change. */
export type ProfileSettings = Readonly<Record<string, unknown>>;

function oneOf<T extends string>(key: string, given: unknown, allowed: readonly T[]): T {
  const text = given === true ? 'on' : given === false ? 'off' : `${given}`;
  const value = allowed.find((each) => each === text);
  if (value && typeof given !== 'object') return value;
  const shown = JSON.stringify(given);
  throw new UsageError(`${key} cannot be ${shown}: its values are ${allowed.join(', ')}`);
}

function switched(profile: Profile, names: readonly Extension[], state: 'on' | 'off'): Profile {
  const others = profile.extensions.filter((name) => !names.includes(name));
  return { ...profile, extensions: state === 'on' ? [...others, ...names] : others };
}

const choices = {
  addressing: ['word', 'byte'],
  strings: ['counted', 'c'],
  'for-while': ['every-pass', 'once'],
  significant: ['all', '12'],
  keywords: ['auto', 'upper', 'quoted', 'any-case'],
  'unused-common': ['error', 'ignore'],
} as const satisfies { [Key in keyof Profile]?: readonly Profile[Key][] };

function withSetting(profile: Profile, [key, given]: readonly [string, unknown]): Profile {
  const names = extensions.filter((name) => key === 'extensions' || key === name);
  if (names.length > 0) return switched(profile, names, oneOf(key, given, ['on', 'off']));
  const allowed = new Map<string, readonly string[]>(Object.entries(choices)).get(key);
  if (allowed) return { ...profile, [key]: oneOf(key, given, allowed) };
  const keys = [...Object.keys(choices), 'extensions', ...extensions].join(', ');
  throw new UsageError(`there is no setting '${key}': the settings are ${keys}`);
}

/** `extensions` goes first, so that the key of a single extension can make an exception to it. */
function withSettings(profile: Profile, settings: ProfileSettings): Profile {
  const rank = ([key]: readonly [string, unknown]): number => (key === 'extensions' ? 0 : 1);
  return Object.entries(settings)
    .sort((a, b) => rank(a) - rank(b))
    .reduce(withSetting, profile);
}

const builtIn = (key: string, name: unknown): Profile =>
  profiles[oneOf(key, name, ['official', 'extended', 'xgc'])];

function custom({ base = 'extended', ...settings }: ProfileSettings): Profile {
  return { ...withSettings(builtIn('base', base), settings), name: 'custom' };
}

export function chooseProfile(
  choice: string | ProfileSettings = 'extended',
  changes: ProfileSettings = {},
): Profile {
  const profile = typeof choice === 'string' ? builtIn('the profile', choice) : custom(choice);
  return withSettings(profile, changes);
}
