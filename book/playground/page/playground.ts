/** Joins the parts of the page. */
import { byId } from '../../site/scripts/dom.ts';
import type { Linked } from '../link.ts';
import { type Catalogue, type Job, lastLabel, type Problem } from '../protocol.ts';
import { Channel } from './channel.ts';
import { Controls } from './controls.ts';
import { DumpPane } from './dump-pane.ts';
import { Editor } from './editor.ts';
import { Follower } from './follower.ts';
import { PassList } from './pass-list.ts';
import { RunPanel } from './run-panel.ts';
import { StepPanel } from './step-panel.ts';

function warningOf(flag: string): Problem {
  const message = `the playground ignores '${flag}'`;
  return { severity: 'warning', message, report: `warning: ${message}` };
}

export class Playground {
  private readonly input = byId('input', HTMLTextAreaElement);
  private readonly stop = byId('stop', HTMLButtonElement);
  private readonly compiler = new Channel(() => this.showBusy());
  private readonly oracle = new Channel(() => this.showBusy());
  private readonly machine = new Channel(() => this.showBusy());
  private readonly stepper = new Channel(() => this.showBusy());
  private readonly pane: DumpPane = new DumpPane((place) => this.editor.highlight(place));
  private readonly editor: Editor = new Editor(() => this.changed(), this.pane.highlightFrom);
  private readonly runs = new RunPanel(this.oracle, this.machine);
  private readonly steps = new StepPanel(this.stepper, this.editor, () => this.job());
  private readonly controls: Controls;
  private readonly list: PassList;
  private readonly follower: Follower;
  private label = lastLabel;
  private isRefreshDue = false;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly onChange: () => void,
  ) {
    this.controls = new Controls(catalogue.passes, () => this.changed());
    this.list = new PassList(
      catalogue.passes,
      (label) => this.choose(label),
      (pass, isOn) => {
        this.controls.switchPass(pass, isOn);
        this.run();
      },
    );
    this.follower = new Follower(this.compiler, this.editor, this.list, this.pane);
    this.listen();
  }

  get state(): Linked {
    const { editor, input, controls, label } = this;
    return { source: editor.text, input: input.value, flags: controls.flags, pass: label };
  }

  open({ source, input, flags, pass = lastLabel }: Linked): void {
    this.editor.text = source;
    this.input.value = input;
    this.controls.flags = flags;
    this.choose(pass);
  }

  private listen(): void {
    this.input.addEventListener('input', () => this.changed());
    byId('run', HTMLButtonElement).addEventListener('click', () => this.run());
    byId('tab-run', HTMLButtonElement).addEventListener('click', () => this.showTab('run'));
    byId('tab-step', HTMLButtonElement).addEventListener('click', () => this.showTab('step'));
    this.stop.addEventListener('click', () => this.stopAll());
    addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (key === 'Enter' && (ctrlKey || metaKey)) this.run();
      if (key === 'Escape') this.stopAll();
    });
  }

  /** The compiler is left alone if a program is running, as that is what the reader means. */
  private stoppable(): Channel[] {
    const engines = [this.oracle, this.machine, this.stepper].filter(({ isBusy }) => isBusy);
    return engines.length === 0 && this.compiler.isBusy ? [this.compiler] : engines;
  }

  private showBusy(): void {
    this.stop.disabled = this.stoppable().length === 0;
  }

  private stopAll(): void {
    for (const channel of this.stoppable()) channel.stop();
  }

  private job(): Job {
    const { source, input } = this.state;
    return { source, input, settings: this.controls.read().settings, files: this.catalogue.files };
  }

  private run(): void {
    this.showTab('run');
    this.runs.run(this.job());
  }

  private showTab(chosen: 'run' | 'step'): void {
    for (const name of ['run', 'step']) {
      byId(`tab-${name}`, HTMLButtonElement).ariaPressed = `${name === chosen}`;
      byId(`${name}-panel`, HTMLDivElement).hidden = name !== chosen;
    }
    if (chosen === 'step') this.steps.open();
  }

  private choose(label: string): void {
    this.label = label;
    this.list.show(label, this.controls.read().settings);
    this.refreshSoon();
  }

  private changed(): void {
    this.runs.outdate();
    this.steps.outdate();
    this.choose(this.label);
  }

  /** Opening a link changes several things at once, and they need only one compilation. */
  private refreshSoon(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    queueMicrotask(() => {
      this.isRefreshDue = false;
      const { passes } = this.catalogue;
      const pass = passes.find(({ label }) => label === this.label) ?? passes[passes.length - 1];
      const warnings = this.controls.read().ignored.map(warningOf);
      this.follower.follow({ job: this.job(), pass, warnings });
      this.onChange();
    });
  }
}
