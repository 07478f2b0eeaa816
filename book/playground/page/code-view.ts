/** What the editor and the dump have in common, as CodeMirror extensions. */
import { type Extension, type Range, RangeSet, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  GutterMarker,
  gutterLineClass,
} from '@codemirror/view';
import { tokensOf } from '../../site/tokens.ts';

export interface Layer {
  readonly extension: Extension;
  show(view: EditorView, ranges: readonly Range<Decoration>[]): void;
}

/** Decorations that are replaced all at once, and that go when the text changes. */
export function layer(): Layer {
  const replace = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, docChanged }) =>
      effects.find((effect) => effect.is(replace))?.value ?? (docChanged ? Decoration.none : old),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    extension,
    show: (view, ranges) =>
      view.dispatch({ effects: replace.of(Decoration.set([...ranges], true)) }),
  };
}

export const colouring = (syntax: () => string): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      tokensOf(syntax(), doc.toString()).map(({ from, to, kind }) =>
        Decoration.mark({ class: `t-${kind}` }).range(from, to),
      ),
    ),
  );

const bandCount = 6;

class Band extends GutterMarker {
  constructor(sourceLine: number) {
    super();
    this.elementClass = `band-${sourceLine % bandCount}`;
  }
}

/** Tints the margin, so that a line of source and all that came from it have one colour. */
export const bands = (sourceLineOf: (line: number) => number | undefined): Extension =>
  gutterLineClass.compute(['doc'], ({ doc }) => {
    const markers = [];
    for (let line = 1; line <= doc.lines; line++) {
      const source = sourceLineOf(line);
      if (source) markers.push(new Band(source).range(doc.line(line).from));
    }
    return RangeSet.of(markers);
  });

/** The offset in the text that is pointed at, with its line; or nothing, when the mouse leaves. */
export type OnPoint = (at?: { readonly offset: number; readonly line: number }) => void;

/** Both the mouse and the cursor point, so the keyboard and a finger can do it too. */
export function pointing(onPoint: OnPoint): Extension {
  const pointAt = ({ state }: EditorView, offset: number): void =>
    onPoint({ offset, line: state.doc.lineAt(offset).number });
  return [
    EditorView.domEventHandlers({
      mousemove: ({ x, y }, view) => pointAt(view, view.posAtCoords({ x, y }, false)),
      mouseleave: () => onPoint(),
    }),
    EditorView.updateListener.of(({ view, state, selectionSet, docChanged }) => {
      if (selectionSet && !docChanged) pointAt(view, state.selection.main.head);
    }),
  ];
}

/** Scrolls the view alone, and only if it must. CodeMirror's own way would move the page too. */
export function reveal(view: EditorView, offset: number): void {
  const { top, bottom } = view.lineBlockAt(offset);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isInSight = top >= scrollTop && bottom <= scrollTop + clientHeight - 8;
  if (!isInSight) view.scrollDOM.scrollTop = top - clientHeight / 3;
}
