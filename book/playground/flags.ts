/** The command line's flags, as the playground reads and writes them. */

export interface Settings {
  readonly level: 0 | 1 | 2;
  readonly profile: string;
  readonly set: Readonly<Record<string, string>>;
  readonly skipPasses: readonly string[];
  readonly checks?: boolean;
  readonly verify?: boolean;
  readonly withLibrary?: boolean;
  /** The passes are shown as they are for an object, which other code may call. */
  readonly asObject?: boolean;
  readonly fpu?: '68881';
}

export const defaults: Settings = { level: 2, profile: 'extended', set: {}, skipPasses: [] };

const switches = [
  ['-c', 'asObject'],
  ['--checks', 'checks'],
  ['--verify', 'verify'],
  ['--dump-library', 'withLibrary'],
] as const;

/** A flag with its value, which follows a space or `=`; or else any one word. */
const flagPattern = /(-O)\s*(\S*)|(--(?:profile|set|skip-pass|fpu))(?:=|\s+)([^\s-]\S*)|\S+/g;

/** What one flag changes, if it is understood. */
function changeBy(flag: string, value: string, settings: Settings): Partial<Settings> | undefined {
  const level = ([0, 1, 2] as const).find((each) => `${each}` === value);
  const [, key, setting] = /^([^=]+)=(.+)$/.exec(value) ?? [];
  if (flag === '-O' && level !== undefined) return { level };
  if (flag === '--profile' && value) return { profile: value };
  if (flag === '--set' && key) return { set: { ...settings.set, [key]: setting } };
  if (flag === '--skip-pass') return { skipPasses: [...settings.skipPasses, ...value.split(',')] };
  if (flag === '--fpu' && value === '68881') return { fpu: value };
  const name = switches.find(([each]) => each === flag)?.[1];
  return name && { [name]: true };
}

export function parseFlags(text: string): { settings: Settings; unknown: string[] } {
  let settings = defaults;
  const unknown: string[] = [];
  for (const [whole, short, level, long, value] of text.matchAll(flagPattern)) {
    const change = changeBy(short ?? long ?? whole, level ?? value ?? '', settings);
    if (change) settings = { ...settings, ...change };
    else unknown.push(whole);
  }
  return { settings, unknown };
}

export function formatFlags(settings: Settings): string {
  const { level, profile, set, skipPasses, fpu } = settings;
  return [
    `-O${level}`,
    ...(profile === defaults.profile ? [] : [`--profile=${profile}`]),
    ...switches.filter(([, name]) => settings[name]).map(([flag]) => flag),
    ...(fpu ? [`--fpu=${fpu}`] : []),
    ...Object.entries(set).map(([key, value]) => `--set ${key}=${value}`),
    ...skipPasses.map((name) => `--skip-pass ${name}`),
  ].join(' ');
}
