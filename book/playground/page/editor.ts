/** The editor, and the list of problems under it. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { byId, element } from '../../site/scripts/dom.ts';
import type { Place, Problem } from '../protocol.ts';
import { bands, colouring, layer, type OnPoint, pointing, reveal } from './code-view.ts';

export class Editor {
  private readonly pointed = layer();
  private readonly running = layer();
  private readonly view: EditorView;
  private problemsShown = '';

  constructor(onEdit: () => void, onPoint: OnPoint) {
    this.view = new EditorView({
      parent: byId('editor', HTMLDivElement),
      extensions: [
        lineNumbers(),
        history(),
        EditorView.lineWrapping,
        // Ctrl-Enter runs the program, and Tab is left to move the focus.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
        colouring(() => 'coral'),
        bands((line) => line),
        pointing(onPoint),
        this.pointed.extension,
        this.running.extension,
        EditorView.contentAttributes.of({ 'aria-label': 'Coral 66 source' }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.problemsShown = '';
          onEdit();
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** This can be undone like any edit, so choosing an example loses nothing. */
  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  highlight(place?: Place): void {
    const { from, to } = this.within(place);
    const mark = Decoration.mark({ class: 'pointed' });
    this.pointed.show(this.view, from < to ? [mark.range(from, to)] : []);
    if (place) reveal(this.view, from);
  }

  /** Marks the line that the 68000 has reached. */
  markRunning(place?: Place): void {
    const { from } = this.view.state.doc.lineAt(this.within(place).from);
    this.running.show(this.view, place ? [Decoration.line({ class: 'running' }).range(from)] : []);
    if (place) reveal(this.view, from);
  }

  showProblems(problems: readonly Problem[]): void {
    const key = JSON.stringify(problems);
    if (key === this.problemsShown) return;
    this.problemsShown = key;
    const marks = problems.flatMap(({ place, severity, message }) =>
      place ? { ...this.within(place), severity, message } : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    byId('problems', HTMLDivElement).replaceChildren(...problems.map((each) => this.entry(each)));
  }

  private entry({ severity, report, place }: Problem): HTMLElement {
    const button = element('button', { type: 'button', class: severity }, report);
    button.addEventListener('click', () => {
      this.view.dispatch({ selection: { anchor: this.within(place).from }, scrollIntoView: true });
      this.view.focus();
    });
    return button;
  }

  /** The compiler ends the last line if the writer has not, so a place may lie past the text. */
  private within({ from = 0, to = 0 }: Partial<Place> = {}): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}
