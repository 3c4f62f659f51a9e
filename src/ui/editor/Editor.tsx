import {
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type Ref,
} from 'react';
import { Boundary } from '../primitives/Boundary';
import { useMediaQuery } from '../use-media-query';
import type { EditorHandle, EditorProps } from './editor-props';
import { measuresOf, usualSettings } from './editor-settings';
import type * as MonacoModule from './monaco/MonacoEditor';
import { PlainEditor, type PlainEditorHandle } from './PlainEditor';
import { isTouch, phoneQuery } from './touch';
import './code.css';
import './editor.css';

function useMonacoModule(wanted: boolean): typeof MonacoModule | null {
  const [module, setModule] = useState<typeof MonacoModule | null>(null);
  useEffect(() => {
    if (!wanted) return;
    import('./monaco/MonacoEditor').then(setModule, (error: unknown) =>
      console.warn('Monaco did not load, so the text area stays.', error),
    );
  }, [wanted]);
  return module;
}

/** Find, Replace and Rename have fields within the editor, and their own use for Enter and for pastes. */
function isInCode(target: EventTarget): boolean {
  return (target as Element).matches('.plain-content textarea, .native-edit-context, textarea.inputarea');
}

function isRunKey({ key, ctrlKey, metaKey, shiftKey, altKey, nativeEvent }: KeyboardEvent): boolean {
  if (key !== 'Enter' || altKey || nativeEvent.isComposing) return false;
  // A keyboard on the screen presses Shift by itself.
  return ctrlKey || metaKey ? !shiftKey : shiftKey && !isTouch();
}

/** Shows the code at once, and swaps Monaco in when the first hints no longer wait for the network. */
export function Editor({ ref, ...given }: EditorProps & { ref?: Ref<EditorHandle> }): ReactElement {
  const { checked, settings = usualSettings } = given;
  const shown = useMemo(
    () =>
      checked && !settings.hints ? { ...checked, analysis: { ...checked.analysis, hints: [] } } : checked,
    [checked, settings.hints],
  );
  const props = { ...given, checked: shown };
  const plain = useRef<PlainEditorHandle>(null);
  const monaco = useRef<EditorHandle>(null);
  const [touched, setTouched] = useState(false);
  const [swapped, setSwapped] = useState(false);
  const isPhone = useMediaQuery(phoneQuery);
  const module = useMonacoModule(
    !isPhone && !props.readOnly && (touched || (!props.embedded && props.checked !== null)),
  );

  const current = (): EditorHandle | null => plain.current ?? monaco.current;
  useImperativeHandle(ref, () => ({
    reveal: (span) => current()?.reveal(span),
    scrollTo: (top, caret, enters) => current()?.scrollTo(top, caret, enters),
    focus: () => current()?.focus(),
    applyEdit: (edit, at) => current()?.applyEdit(edit, at),
    commands: () => current()?.commands() ?? null,
  }));

  const { fontSize, lineHeight } = measuresOf(settings, isPhone || props.embedded === true);
  const plainEditor = <PlainEditor {...props} ref={plain} onStartEditing={() => setTouched(true)} />;
  return (
    <div
      className="editor"
      data-editor={swapped ? 'monaco' : 'plain'}
      data-embedded={props.embedded || undefined}
      data-wrap={isPhone || undefined}
      style={{ '--font-size': `${fontSize}px`, '--line-height': `${lineHeight}px` } as CSSProperties}
      onPasteCapture={(event) => {
        if (!isInCode(event.target) || !props.onPaste?.(event.clipboardData.getData('text/plain'))) return;
        event.preventDefault();
        event.stopPropagation();
      }}
      onKeyDownCapture={(event) => {
        if (!isRunKey(event) || !isInCode(event.target) || !props.onRun) return;
        event.preventDefault();
        event.stopPropagation();
        props.onRun();
      }}
    >
      {module && (
        <Boundary fallback={swapped && plainEditor}>
          <module.MonacoEditor
            {...props}
            ref={monaco}
            takeOver={() => {
              setSwapped(true);
              return plain.current?.viewState();
            }}
          />
        </Boundary>
      )}
      {!swapped && plainEditor}
    </div>
  );
}
