/** Keeps the dump, the problems and the dimming of passes up to date with the program. */
import type { Job, PassEntry, Problem } from '../protocol.ts';
import { type Channel, excuseFor } from './channel.ts';
import type { DumpPane } from './dump-pane.ts';
import type { Editor } from './editor.ts';
import { isSkipped, type PassList } from './pass-list.ts';

interface Wanted {
  readonly job: Job;
  readonly pass: PassEntry;
  /** What is wrong with the request itself. */
  readonly warnings: readonly Problem[];
}

function reasonForNoDump({ job: { settings }, pass }: Wanted): string {
  if (pass.level > settings.level) return `Not run at -O${settings.level}`;
  return isSkipped(pass, settings) ? 'Switched off' : 'An error comes first';
}

export class Follower {
  private wanted?: Wanted;
  private isWorking = false;

  constructor(
    private readonly channel: Channel,
    private readonly editor: Editor,
    private readonly list: PassList,
    private readonly pane: DumpPane,
  ) {}

  /**
   * Work under way is left to finish, since a new worker would be slower than a warm one. Of the
   * requests that come meanwhile, only the last is served.
   */
  async follow(wanted: Wanted): Promise<void> {
    this.wanted = wanted;
    if (this.isWorking) return;
    this.isWorking = true;
    document.body.dataset.state = 'compiling';
    for (let served: Wanted | undefined; served !== this.wanted; ) {
      served = this.wanted;
      const { pass } = served;
      await this.serve(served).catch((thrown) =>
        this.pane.show(pass, undefined, excuseFor(thrown)),
      );
    }
    document.body.dataset.state = 'ready';
    this.isWorking = false;
  }

  private async serve(wanted: Wanted): Promise<void> {
    const { job, pass, warnings } = wanted;
    const { dump, problems } = await this.channel.ask('view', { job, label: pass.label });
    if (wanted !== this.wanted) return;
    this.pane.show(pass, dump, reasonForNoDump(wanted));
    this.editor.showProblems([...warnings, ...problems]);
    for (let isFinished = false; !isFinished; ) {
      const survey = await this.channel.ask('survey', { job });
      if (wanted !== this.wanted) return;
      this.list.dim(survey);
      this.editor.showProblems([...warnings, ...survey.problems]);
      isFinished = survey.isFinished;
    }
  }
}
