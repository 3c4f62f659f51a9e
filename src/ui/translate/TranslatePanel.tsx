import { ArrowLeftRight, Check, Copy, Download, Maximize2, SquarePen } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { declaresSelf } from '../../dialects';
import type { Snippet, Span } from '../../service/protocol';
import type { Target, Translated, Translation } from '../../workers/translate-client';
import { Empty, Unanswered } from '../panels/Empty';
import { Button } from '../primitives/Button';
import { Dialog } from '../primitives/Dialog';
import { Segmented } from '../primitives/Segmented';
import { copyText } from '../sharing/CopyField';
import { download } from '../sharing/files';
import { useAnswer } from '../use-answer';
import { Comparison } from './Comparison';
import { Notes, PriceSummary } from './Summary';
import { type Answered, answerFor } from './without-errors';
import './translate.css';

export interface TranslatePanelProps {
  snippet: Snippet;
  onReveal(span: Span): void;
  /** Shows it in the editor, as a new draft. */
  onOpen(snippet: Snippet): void;
}

const directions = [
  { value: 'go', label: 'To Go', title: 'Write it as Go compiles today' },
  { value: 'self', label: 'To self', title: 'Write it with self, where that is safe' },
] as const;

const nothingToDo: Record<Target, string> = {
  go: 'This code has no self in it, so Go compiles it as it is.',
  self: 'No interface here is F-bounded, as in [T Cloner[T]], or has a method that returns the interface.',
};

function Actions({
  result,
  onOpen,
}: { result: Translated | null } & Pick<TranslatePanelProps, 'onOpen'>): ReactElement {
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean } | null>(null);
  const copied = result !== null && attempt?.text === result.text ? attempt.copied : null;
  const copy = async ({ text }: Translated): Promise<void> =>
    setAttempt({ text, copied: await copyText(text) });
  const quiet = { variant: 'quiet', iconOnly: 'always', disabled: result === null } as const;
  return (
    <>
      <span role="status" className="muted">
        {copied !== null && (copied ? 'Copied' : 'Not copied')}
      </span>
      <Button
        {...quiet}
        icon={copied ? Check : Copy}
        title="Copy the translation"
        onClick={() => void copy(result!)}
      >
        Copy the translation
      </Button>
      <Button
        {...quiet}
        icon={Download}
        title="Download the translation"
        onClick={() => download(result!.text)}
      >
        Download the translation
      </Button>
      <Button
        icon={SquarePen}
        disabled={result === null}
        title="Open the translation as a new draft"
        onClick={() => onOpen({ text: result!.text, dialect: result!.dialect })}
      >
        {result === null ? 'Open' : `Open in ${result.dialect}`}
      </Button>
    </>
  );
}

interface OutcomeProps extends Pick<TranslatePanelProps, 'onReveal'> {
  translation: Translation;
  /** The last one that had changes, which stays in view while a line is being typed. */
  shown: Answered<Translated> | null;
  /** Null once that has been asked for. */
  onLeaveOutErrors: (() => void) | null;
}

function Outcome({ translation, shown, onReveal, onLeaveOutErrors }: OutcomeProps): ReactElement {
  const { ok, to, notes } = translation;
  if (ok && shown === null && !notes.some(({ kind }) => kind === 'refused')) {
    return (
      <Empty icon={ArrowLeftRight} title="Nothing to translate">
        {nothingToDo[to]}
      </Empty>
    );
  }
  const isChanged = ok && shown !== null;
  const isErring = !ok && notes.some(({ kind }) => kind === 'error');
  return (
    <>
      <div className="translation-summary">
        {isChanged ? (
          <PriceSummary price={translation.price} />
        ) : (
          <h2>
            {isErring ? 'Only code without errors can be translated' : 'This cannot be translated safely'}
          </h2>
        )}
        <Notes notes={notes} onReveal={onReveal} />
        {isErring && shown === null && onLeaveOutErrors && (
          <Button variant="primary" onClick={onLeaveOutErrors}>
            Translate the rest
          </Button>
        )}
      </div>
      {shown && (
        <div className={ok ? undefined : 'outdated'} inert={!ok}>
          <Comparison {...shown} onReveal={onReveal} />
        </div>
      )}
    </>
  );
}

export function TranslatePanel({ snippet, onReveal, onOpen }: TranslatePanelProps): ReactElement {
  const [chosen, setChosen] = useState<Target | null>(null);
  const [isEnlarged, setIsEnlarged] = useState(false);
  const [leavesOutErrors, setLeavesOutErrors] = useState(false);
  const to = chosen ?? (declaresSelf(snippet.dialect) ? 'go' : 'self');
  const { value, fresh, error } = useAnswer<Answered>(
    useCallback(() => answerFor(snippet, to, leavesOutErrors), [snippet, to, leavesOutErrors]),
  );
  const translation = value?.translation.to === to ? value.translation : null;

  const [last, setLast] = useState<Answered<Translated> | null>(null);
  if (translation?.ok && value !== last) setLast(value as Answered<Translated>);
  const shown = last?.translation.to === to && last.translation.changes.length > 0 ? last : null;

  const reveal = useCallback(
    (span: Span) => {
      setIsEnlarged(false);
      // A closing dialog hands the focus back to its opener.
      requestAnimationFrame(() => onReveal(span));
    },
    [onReveal],
  );

  const view = (isInDialog: boolean): ReactElement => (
    <div className="translation" aria-busy={!fresh}>
      <div className="translation-bar">
        <Segmented label="Direction" options={directions} value={to} onChange={setChosen} />
        <Actions result={translation?.ok && shown ? translation : null} onOpen={onOpen} />
        {!isInDialog && (
          <Button
            icon={Maximize2}
            variant="quiet"
            iconOnly="always"
            title="Fill the window"
            onClick={() => setIsEnlarged(true)}
          >
            Fill the window
          </Button>
        )}
      </div>
      <div className="translation-body" tabIndex={0} role="group" aria-label="Translation">
        {translation ? (
          <Outcome
            translation={translation}
            shown={shown}
            onReveal={reveal}
            onLeaveOutErrors={leavesOutErrors ? null : () => setLeavesOutErrors(true)}
          />
        ) : (
          <Unanswered error={error} />
        )}
      </div>
    </div>
  );
  return (
    <>
      {view(false)}
      {isEnlarged && (
        <Dialog title="Translation" onClose={() => setIsEnlarged(false)}>
          {view(true)}
        </Dialog>
      )}
    </>
  );
}
