/** The settings. The box of flags holds them, and the other controls are ways to edit it. */
import { byId } from '../../site/scripts/dom.ts';
import { formatFlags, parseFlags, type Settings } from '../flags.ts';
import type { PassEntry } from '../protocol.ts';

export class Controls {
  private readonly box = byId('flags', HTMLInputElement);
  private readonly profile = byId('profile', HTMLSelectElement);
  private readonly level = byId('level', HTMLSelectElement);
  private readonly checks = byId('checks', HTMLInputElement);
  private readonly library = byId('library', HTMLInputElement);

  constructor(
    private readonly passes: readonly PassEntry[],
    private readonly onChange: () => void,
  ) {
    const { box, profile, level, checks, library } = this;
    box.addEventListener('input', () => this.changed());
    profile.addEventListener('change', () => this.change({ profile: profile.value }));
    level.addEventListener('change', () =>
      this.change({ level: parseFlags(level.value).settings.level }),
    );
    checks.addEventListener('change', () => this.change({ checks: checks.checked }));
    library.addEventListener('change', () => this.change({ withLibrary: library.checked }));
  }

  get flags(): string {
    return this.box.value;
  }

  set flags(text: string) {
    this.box.value = text;
    this.changed();
  }

  /** An old link may skip a pass that has since gone, and it must open all the same. */
  read(): { settings: Settings; ignored: string[] } {
    const { settings, unknown } = parseFlags(this.flags);
    const canSkip = (label: string): boolean =>
      this.passes.some((pass) => pass.label === label && pass.optional);
    const refused = settings.skipPasses.filter((label) => !canSkip(label));
    return {
      settings: { ...settings, skipPasses: settings.skipPasses.filter(canSkip) },
      ignored: [...unknown, ...refused.map((label) => `--skip-pass ${label}`)],
    };
  }

  /** The switch of a pass's first run works all its runs, as `--skip-pass` does. */
  switchPass({ label, name }: PassEntry, isOn: boolean): void {
    const others = this.read().settings.skipPasses.filter((each) => ![label, name].includes(each));
    this.change({ skipPasses: isOn ? others : [...others, label] });
  }

  private change(change: Partial<Settings>): void {
    this.flags = formatFlags({ ...this.read().settings, ...change });
  }

  private changed(): void {
    const { settings } = this.read();
    this.profile.value = settings.profile;
    this.level.value = `-O${settings.level}`;
    this.checks.checked = settings.checks ?? false;
    this.library.checked = settings.withLibrary ?? false;
    this.onChange();
  }
}
