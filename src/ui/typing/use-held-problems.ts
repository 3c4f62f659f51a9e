import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { carryOver, editBetween } from '../editor/editor-text';
import type { Checked } from '../use-live-check';
import { stillShown } from './held-problems';
import { statementStart } from './statement';

/** Longer than the search for a key, shorter than a look at the results. */
const pauseMilliseconds = 1200;

interface Typing {
  offset: number;
  statement: number;
}

export interface HeldProblems {
  /** Without the problems that the typing under way has brought. */
  checked: Checked | null;
  /** To be told of each change and each move of the caret, in their order. */
  textChanged(text: string): void;
  caretMoved(offset: number): void;
}

interface View {
  checked: Checked | null;
  typing: Typing | null;
  text: string;
  shown: Checked | null;
}

function toShow(checked: Checked | null, typing: Typing | null, text: string, last: View): Checked | null {
  if (!checked || !last.shown || (checked.fresh && !typing)) return checked;
  const { analysis } = checked;
  const shown = carryOver(last.shown.analysis, last.text, text).problems;
  const problems =
    checked.fresh && typing ? stillShown(analysis.problems, shown, text, typing.offset) : shown;
  return {
    ...checked,
    analysis: { ...analysis, problems },
    holdsBack: problems.length < analysis.problems.length,
  };
}

/** Holds back new problems until the typist pauses or leaves the statement. */
export function useHeldProblems(checked: Checked | null, text: string): HeldProblems {
  const [typing, setTyping] = useState<Typing | null>(null);
  // One key can change the text twice before it is drawn.
  const newest = useRef(text);
  useLayoutEffect(() => void (newest.current = text), [text]);

  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(() => setTyping(null), pauseMilliseconds);
    return () => clearTimeout(timer);
  }, [typing]);

  const [view, setView] = useState<View>({ checked, typing, text, shown: checked });
  if (view.checked !== checked || view.typing !== typing)
    setView({ checked, typing, text, shown: toShow(checked, typing, text, view) });

  return {
    checked: view.shown,
    textChanged(after) {
      const before = newest.current;
      newest.current = after;
      const edit = editBetween(before, after);
      const [added, removed] = [edit.text, before.slice(edit.from, edit.to)];
      // Several lines at once are pasted, formatted or undone. After Enter, the caret's move decides.
      if ([added, removed].some((part) => part.trim().includes('\n'))) setTyping(null);
      else if (added.includes('\n')) setTyping((old) => old && { ...old });
      else setTyping({ offset: edit.from, statement: statementStart(after, edit.from) });
    },
    caretMoved(offset) {
      const statement = statementStart(newest.current, offset);
      setTyping((old) => (old?.statement === statement ? old : null));
    },
  };
}
