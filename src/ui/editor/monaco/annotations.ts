/**
 * Draws an analysis in the editor. Hints are decorations of our own and not Monaco's inlay hints,
 * which wait out a debounce and keep a stale width for most of a second on the line being typed.
 */
import { editor, MarkerSeverity } from 'monaco-editor/editor';
import type { Analysis, Problem, Span } from '../../../service/protocol';
import { splitArchive } from '../../../snippet/archive';
import { sourceOf } from '../../wording';
import { inlaysOf, type Inlay } from '../inlays';
import { rangeOf } from './spans';

type Decoration = editor.IModelDeltaDecoration;

const severities = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Hint,
};
const { GrowsOnlyWhenTypingAfter, NeverGrowsWhenTypingAtEdges } = editor.TrackedRangeStickiness;

export function markerOf(model: editor.ITextModel, problem: Problem): editor.IMarkerData {
  return {
    ...rangeOf(model, problem),
    severity: severities[problem.severity],
    source: sourceOf(problem.code),
    message: [problem.message.replace(/\n\t+/g, '\n    '), ...problem.notes].join('\n\n'),
    relatedInformation: problem.related.map((place) => ({
      ...rangeOf(model, place),
      resource: model.uri,
      message: place.message,
    })),
  };
}

function inlay(model: editor.ITextModel, { kind, text, ...span }: Inlay): Decoration {
  return {
    range: rangeOf(model, span),
    options: {
      stickiness: GrowsOnlyWhenTypingAfter,
      after: {
        // Monaco would cut the inlay into pieces at ordinary spaces.
        content: (kind === 'hint' ? `: ${text}` : text).replace(/\s/g, '\u00a0'),
        inlineClassName: `code-${kind}`,
        inlineClassNameAffectsLetterSpacing: true,
        cursorStops: editor.InjectedTextCursorStops.Left,
      },
    },
  };
}

function fileMarkers(text: string): Span[] {
  return splitArchive(text).flatMap(({ marker }) => marker ?? []);
}

export function decorationsOf(model: editor.ITextModel, text: string, analysis: Analysis): Decoration[] {
  const mark = (span: Span, options: editor.IModelDecorationOptions): Decoration => ({
    range: rangeOf(model, span),
    options: { stickiness: NeverGrowsWhenTypingAtEdges, ...options },
  });
  return [
    ...inlaysOf(text, analysis).map((each) => inlay(model, each)),
    ...analysis.queries.flatMap(({ target }) =>
      target ? [mark(target, { className: 'query-target' })] : [],
    ),
    ...analysis.selfMarks.map((span) => mark(span, { inlineClassName: 'tok-self' })),
    ...fileMarkers(text).map((span) =>
      mark(span, { isWholeLine: true, className: 'file-line', marginClassName: 'file-line' }),
    ),
  ];
}
