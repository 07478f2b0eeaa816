/** Shows the output of one pass. */
import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Range } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { byId } from '../../site/scripts/dom.ts';
import { rowsFrom } from '../pointing.ts';
import { type Dump, lastLabel, type PassEntry, type Place, type Row } from '../protocol.ts';
import { bands, colouring, layer, type OnPoint, pointing, reveal } from './code-view.ts';

function summaryOf({ rows, isCompared, language }: Dump, { label }: PassEntry): string {
  if (label === lastLabel) return 'The finished code';
  if (!isCompared) return `Into a new form: ${language}`;
  const [added, removed] = ['+', '-'].map(
    (sign) => rows.filter(({ mark }) => mark === sign).length,
  );
  return added + removed === 0 ? 'No change' : `+${added} −${removed} lines`;
}

export class DumpPane {
  private readonly marks = layer();
  private readonly pointed = layer();
  private readonly showsChanges = byId('changes', HTMLInputElement);
  private readonly view: EditorView;
  private dump?: Dump;
  private rows: readonly Row[] = [];
  private label = '';

  constructor(onPoint: (place?: Place) => void) {
    const sourceLine = (line: number): number | undefined => this.rows[line - 1]?.place?.line;
    this.view = new EditorView({
      parent: byId('dump', HTMLDivElement),
      extensions: [
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of({ 'aria-label': "The pass's output", inputmode: 'none' }),
        keymap.of(standardKeymap),
        lineNumbers({ formatNumber: (line) => `${sourceLine(line) ?? ''}`.padStart(3, '\u00a0') }),
        bands(sourceLine),
        colouring(() => this.dump?.syntax ?? ''),
        pointing((at) => {
          const place = at && this.rows[at.line - 1]?.place;
          this.pointed.show(this.view, at && place ? this.lines([at.line - 1], 'pointed') : []);
          onPoint(place);
        }),
        this.marks.extension,
        this.pointed.extension,
      ],
    });
    this.showsChanges.addEventListener('change', () => this.draw());
  }

  /** `absence` says why there is no dump, if there is none. */
  show(pass: PassEntry, dump: Dump | undefined, absence: string): void {
    const section = byId('section', HTMLAnchorElement);
    section.hidden = !pass.section;
    section.href = pass.section ?? '';
    byId('pass-name', HTMLHeadingElement).textContent = pass.label;
    byId('summary', HTMLSpanElement).textContent = dump ? summaryOf(dump, pass) : absence;
    // While a half-typed line is wrong, the last good dump is more use than none.
    const keepsOld = !dump && pass.label === this.label;
    this.view.dom.classList.toggle('stale', !dump);
    if (keepsOld) {
      this.rows = [];
      return;
    }
    this.dump = dump;
    this.draw();
    const firstChange = this.rows.findIndex(({ mark }) => mark !== ' ');
    if (pass.label !== this.label && firstChange >= 0) reveal(this.view, this.startOf(firstChange));
    this.label = pass.label;
  }

  readonly highlightFrom: OnPoint = (at) => {
    const { exact, near } = at ? rowsFrom(this.rows, at.offset, at.line) : { exact: [], near: [] };
    this.pointed.show(this.view, [...this.lines(near, 'near'), ...this.lines(exact, 'pointed')]);
    const first = exact.at(0) ?? near.at(0);
    if (first !== undefined && near.length > 0) reveal(this.view, this.startOf(first));
  };

  private draw(): void {
    const { view, showsChanges } = this;
    this.rows = (this.dump?.rows ?? []).filter(({ mark }) => showsChanges.checked || mark !== '-');
    const { scrollTop } = view.scrollDOM;
    const insert = this.rows.map(({ text }) => text).join('\n');
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    const marked = (sign: string): number[] =>
      this.rows.flatMap(({ mark }, i) => (showsChanges.checked && mark === sign ? i : []));
    this.marks.show(view, [
      ...this.lines(marked('+'), 'added'),
      ...this.lines(marked('-'), 'removed'),
    ]);
    view.scrollDOM.scrollTop = scrollTop;
  }

  private startOf(row: number): number {
    return this.view.state.doc.line(row + 1).from;
  }

  private lines(rows: readonly number[], name: string): Range<Decoration>[] {
    return rows.map((row) => Decoration.line({ class: name }).range(this.startOf(row)));
  }
}
