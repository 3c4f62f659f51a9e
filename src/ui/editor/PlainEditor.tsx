import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type Ref,
} from 'react';
import { offsetOfClick } from './caret';
import { CodeLines } from './CodeLines';
import type { EditorHandle, EditorProps, ViewState } from './editor-props';
import { offsetAfter } from './editor-text';
import { indentAfter } from './indentation';
import { isTouch } from './touch';

export interface PlainEditorHandle extends EditorHandle {
  viewState(): ViewState;
}

interface PlainEditorProps extends EditorProps {
  ref: Ref<PlainEditorHandle>;
  onStartEditing(): void;
}

/**
 * Coloured code with its hints, under a transparent text area. It is the editor on phones, and
 * elsewhere until Monaco has loaded.
 */
export function PlainEditor(props: PlainEditorProps): ReactElement {
  const {
    snippet,
    documentKey,
    checked,
    readOnly,
    startAt,
    takesFocus,
    onTextChange,
    onCaret,
    onStartEditing,
    ref,
  } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const [editing, setEditing] = useState(false);
  const [revealed, setRevealed] = useState<{ offset: number; block: ScrollLogicalPosition } | null>(null);

  const middle = props.embedded ? 'nearest' : 'center';

  function startEditing(): void {
    setEditing(true);
    onStartEditing();
  }

  function select(from: number, to: number = from): void {
    area.current?.setSelectionRange(from, to);
    onCaret?.(from);
  }

  function focus(): void {
    area.current?.focus({ preventScroll: true });
    startEditing();
  }

  useImperativeHandle(ref, () => ({
    reveal({ from, to }) {
      select(from, to);
      setRevealed({ offset: from, block: middle });
    },
    scrollTo(top, caret, enters) {
      select(caret);
      setRevealed({ offset: top, block: 'start' });
      if (enters && !isTouch()) focus();
    },
    focus,
    applyEdit(edit, shown) {
      const caret = shown ?? offsetAfter(snippet.text, edit, area.current!.selectionStart);
      area.current!.setRangeText(edit.text, edit.from, edit.to);
      onTextChange(area.current!.value);
      select(caret);
      if (shown !== undefined) setRevealed({ offset: shown, block: middle });
    },
    commands: () => null,
    viewState: () => ({
      selection: { from: area.current!.selectionStart, to: area.current!.selectionEnd },
      scrollTop: scroller.current!.scrollTop,
      focused: document.activeElement === area.current,
    }),
  }));

  const rewind = useEffectEvent(() => {
    scroller.current?.scrollTo(0, 0);
    select(0);
  });
  useLayoutEffect(() => rewind(), [documentKey]);

  // The focus that comes with the page is no editing: hints stay in their lines, and Monaco waits for the first check.
  const isFocusGiven = useRef(false);
  useEffect(() => {
    if (!takesFocus || isTouch()) return;
    isFocusGiven.current = true;
    area.current?.focus({ preventScroll: true });
  }, [takesFocus]);

  useEffect(() => {
    if (startAt === undefined) return;
    area.current?.setSelectionRange(startAt, startAt);
    area.current?.focus({ preventScroll: true });
  }, [startAt]);

  useEffect(() => {
    if (!revealed) return;
    scroller.current?.querySelector('.revealed')?.scrollIntoView({ block: revealed.block });
    const timer = setTimeout(() => setRevealed(null), 2500);
    return () => clearTimeout(timer);
  }, [revealed]);

  function onClick(event: MouseEvent): void {
    if (readOnly || event.target === area.current || getSelection()?.type === 'Range') return;
    select(offsetOfClick(event) ?? snippet.text.length);
    focus();
  }

  return (
    <div className="plain-editor" ref={scroller}>
      <div className="plain-content" data-editing={editing || undefined} onClick={onClick}>
        <div aria-hidden>
          <CodeLines
            text={snippet.text}
            analysis={checked?.analysis ?? null}
            hints={editing ? 'trailing' : 'inline'}
            revealed={revealed?.offset ?? null}
          />
        </div>
        <textarea
          key={documentKey}
          ref={area}
          aria-label="Go code"
          value={snippet.text}
          readOnly={readOnly}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          autoComplete="off"
          onChange={({ nativeEvent, currentTarget }) => {
            startEditing();
            indentAfter(nativeEvent as InputEvent, currentTarget);
            onTextChange(currentTarget.value);
          }}
          onSelect={({ currentTarget }) => onCaret?.(currentTarget.selectionStart)}
          onKeyDown={startEditing}
          onFocus={() => {
            if (!isFocusGiven.current) startEditing();
            isFocusGiven.current = false;
          }}
          onBlur={() => setEditing(false)}
          onScroll={(event) => event.currentTarget.scrollTo(0, 0)}
        />
      </div>
    </div>
  );
}
