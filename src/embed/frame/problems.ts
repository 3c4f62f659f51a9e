import { rulesOf } from '../../dialects';
/** The strip under the code, whose height never changes, and the full list that opens below it. */
import type { Problem, Span } from '../../service/protocol';
import { indexLines, lineAt, type LineIndex } from '../../syntax/lines';
import { counted } from '../../ui/wording';
import { element } from '../dom';
import { button } from '../controls';
import type { Actions, Engine, FrameState, Scroller, View } from './state';

interface Summary {
  tone: 'ok' | 'error' | 'warning' | 'muted';
  headline: string;
  detail: string;
}

/** While the reader types, those of the last answer stay. */
function problemsOf({ outcome }: FrameState): { problems: Problem[]; lines: LineIndex } {
  return {
    problems: outcome?.kind === 'checked' ? outcome.analysis.problems : [],
    lines: indexLines(outcome?.snippet.text ?? ''),
  };
}

function summarize(state: FrameState, engine: Engine): Summary {
  const { outcome, mishap, detailsOpen, snippet } = state;
  if (engine.kind === 'still') return { tone: 'warning', headline: 'Not live.', detail: engine.reason };
  if (mishap) return { tone: 'warning', headline: 'Sorry.', detail: mishap };
  if (outcome?.kind === 'failed') return { tone: 'warning', headline: 'Not live.', detail: outcome.message };

  if (!outcome) return { tone: 'muted', headline: 'Checking…', detail: '' };
  const { problems, lines } = problemsOf(state);
  const errors = problems.filter(({ severity }) => severity === 'error');
  const inDialect = `in the ${snippet.dialect} dialect.`;
  if (errors.length === 0)
    return { tone: 'ok', headline: `No errors ${inDialect}`, detail: rulesOf(snippet.dialect).summary };
  const count = counted(errors.length, 'error');
  if (detailsOpen) return { tone: 'error', headline: `${count} ${inDialect}`, detail: '' };
  const [first] = errors;
  return {
    tone: 'error',
    headline: `${count}.`,
    detail: `Line ${lineAt(lines, first.from)}: ${first.message.replace(/\n\t*/g, '; ')}`,
  };
}

export function createStatus(actions: Actions, engine: Engine): View {
  const [headline, detail] = [element('strong'), element('span')];
  const details = button('outline', actions.toggleDetails);
  details.append('Details');
  const text = element('p', { role: 'status', ariaLive: 'off' }, headline, ' ', detail);
  const strip = element('div', { className: 'embed-status' }, text, details);
  // Ten embeds must not all speak as they load.
  addEventListener('focusin', () => (text.ariaLive = 'polite'), { once: true });
  return {
    element: strip,
    update(state) {
      const summary = summarize(state, engine);
      strip.dataset.tone = summary.tone;
      if (headline.textContent !== summary.headline) headline.textContent = summary.headline;
      if (detail.textContent !== summary.detail) detail.textContent = summary.detail;

      details.hidden = problemsOf(state).problems.length === 0 && !state.detailsOpen;
      details.ariaExpanded = String(state.detailsOpen);
    },
  };
}

export function createDetails(actions: Actions): Scroller {
  const content = element('ul', { className: 'embed-problems' });
  const area = element('section', { className: 'embed-drawer', ariaLabel: 'Problems', tabIndex: 0 }, content);
  let shown: FrameState['outcome'] = null;
  return {
    element: area,
    content,
    update(state) {
      area.hidden = !state.detailsOpen;
      if (area.hidden || shown === state.outcome) return;
      shown = state.outcome;
      const { problems, lines } = problemsOf(state);
      const link = (span: Span): HTMLElement =>
        element(
          'button',
          { type: 'button', className: 'link-button', onclick: () => actions.reveal(span) },
          `Line ${lineAt(lines, span.from)}`,
        );
      const items = problems.map((problem) => drawProblem(problem, link));
      content.replaceChildren(
        ...(items.length > 0 ? items : [element('li', { className: 'muted' }, 'No problems.')]),
      );
    },
  };
}

function drawProblem(problem: Problem, link: (span: Span) => HTMLElement): HTMLElement {
  const body = element(
    'div',
    {},
    element('pre', {}, problem.message),
    ...problem.notes.map((note) => element('p', {}, note)),
    ...problem.related.map((place) => element('p', {}, link(place), `: ${place.message}`)),
  );
  return element('li', { className: `severity-${problem.severity}` }, link(problem), body);
}
