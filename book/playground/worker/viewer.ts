/** Shows what the passes make of one program. A stage is printed only when it is needed. */
import { printStage } from '../../../driver/print.ts';
import { diffLines } from '../../../driver/text-diff.ts';
import type { Line } from '../../../passes/framework/line.ts';
import { programIn, type Stage } from '../../../passes/framework/pass.ts';
import { Flow } from '../../../passes/languages/flow.ts';
import { machineLanguages } from '../../../passes/languages/m68k.ts';
import { Ssa } from '../../../passes/languages/ssa.ts';
import { type Dump, type Job, lastLabel, type Survey, type View } from '../protocol.ts';
import { placeOf } from './job.ts';
import { type Passage, Trail } from './trail.ts';

/** How long a survey keeps the worker from the next edit. */
const sliceMilliseconds = 15;

function syntaxOf(stage: Stage): string {
  if (programIn(stage, [Flow, Ssa])) return 'flow';
  return programIn(stage, machineLanguages) ? 'asm' : 'coral';
}

/** A line that has only moved in or out has not changed. */
const textsOf = (lines: readonly Line[]): string[] => lines.map(({ text }) => text.trim());

export class Viewer {
  private readonly trail: Trail;
  private readonly printed = new Map<Stage, Line[]>();
  private readonly changed = new Map<string, boolean>();

  constructor(private readonly job: Job) {
    this.trail = new Trail(job);
  }

  view(label: string): View {
    const passage = this.trail.passage(label);
    return { dump: passage && this.dumpOf(passage), problems: this.trail.problems };
  }

  /** Goes on finding which passes changed something. Ask again until it is finished. */
  survey(): Survey {
    const { trail, changed } = this;
    const deadline = performance.now() + sliceMilliseconds;
    let isFinished = false;
    while (!isFinished && performance.now() < deadline) {
      const next = trail.passages.at(changed.size);
      if (next) changed.set(next.label, next.label === lastLabel || this.differs(next));
      else isFinished = !trail.advance() && changed.size === trail.passages.length;
    }
    return { problems: trail.problems, changed, isFinished };
  }

  private lines(stage: Stage): Line[] {
    const lines =
      this.printed.get(stage) ??
      printStage(stage, this.job.settings.withLibrary).flatMap((line) =>
        line.text.split('\n').map((text) => ({ ...line, text })),
      );
    this.printed.set(stage, lines);
    return lines;
  }

  private differs({ before, after }: Passage): boolean {
    if (before.program === after.program && before.language === after.language) return false;
    const [old, current] = [before, after].map((stage) => textsOf(this.lines(stage)));
    return old.length !== current.length || old.some((text, i) => text !== current[i]);
  }

  private dumpOf({ label, before, after }: Passage): Dump {
    const syntax = syntaxOf(after);
    const isCompared = label !== lastLabel && syntax === syntaxOf(before);
    const [old, current] = [this.lines(isCompared ? before : after), this.lines(after)];
    const rows = diffLines(textsOf(old), textsOf(current)).map(({ mark, index }) => {
      const { text, span } = (mark === '-' ? old : current)[index];
      return { mark, text, place: placeOf(span) };
    });
    return { syntax, language: after.language.name, isCompared, rows };
  }
}
