/** Go to definition on a name of the library: its source, to be read in place, or else its page on pkg.go.dev. */
import { editor, Range, Uri, type IDisposable, type languages } from 'monaco-editor/editor';
import type { Service, Snippet } from '../../../service/protocol';
import { libraryLanguageId } from './language';

const scheme = 'go-library';

/** Monaco previews a definition from a model, so a page of documentation needs one too. */
function pageLocation(url: string): languages.Location {
  const uri = Uri.parse(url);
  const model = editor.getModel(uri) ?? editor.createModel(`// Opens ${url}`, 'plaintext', uri);
  return { uri, range: model.getFullModelRange() };
}

export async function libraryLocation(
  service: Service,
  snippet: Snippet,
  offset: number,
  url: string,
): Promise<languages.Location> {
  const name = await service.libraryName(snippet, offset);
  // Offline, the comment may be at hand and the source not.
  const source = name && (await service.librarySource(name.file).catch(() => null));
  if (!name || !source) return pageLocation(url);
  const uri = Uri.from({ scheme, path: name.file });
  const model = editor.getModel(uri) ?? editor.createModel(source, libraryLanguageId, uri);
  const start = { lineNumber: name.line, column: name.column };
  const endColumn = model.getWordAtPosition(start)?.endColumn ?? name.column;
  return { uri, range: Range.fromPositions(start, { ...start, column: endColumn }) };
}

export function registerLibraryOpeners(): IDisposable[] {
  return [
    editor.registerEditorOpener({
      openCodeEditor(source, resource) {
        if (resource.scheme === 'https') window.open(resource.toString(true), '_blank', 'noopener');
        else if (resource.scheme === scheme)
          source.trigger('selfplay', 'editor.action.peekDefinition', undefined);
        else return false;
        return true;
      },
    }),
    // The editor within a peek, which has no options of its own until it is made.
    editor.onDidCreateEditor((inner) =>
      inner.onDidChangeModel(({ newModelUrl }) => {
        const isLibrary = newModelUrl?.scheme === scheme;
        inner.updateOptions({ readOnly: isLibrary, wordWrap: isLibrary ? 'on' : 'off' });
      }),
    ),
  ];
}
