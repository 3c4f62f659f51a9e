/** Puts Monaco's questions to the service. */
import { editor, languages, Range, Uri, type IDisposable, type IPosition } from 'monaco-editor/editor';
import type { Dialect } from '../../../dialects';
import type { CompletionKind, QuickFix, Service, Snippet, Span, TextEdit } from '../../../service/protocol';
import { highlight } from '../../../syntax/highlight';
import { showToast } from '../../primitives/toast';
import { markerOf } from './annotations';
import { languageId } from './language';
import { blockMarkdown } from './markdown';
import { editOf, rangeOf, spanOf } from './spans';

type Model = editor.ITextModel;

export interface Session {
  service: Service;
  dialect(): Dialect;
  switchDialect(dialect: Dialect): void;
}

const switchDialectCommand = 'selfplay.switchDialect';
const Kind = languages.CompletionItemKind;
const completionKinds: Record<CompletionKind | 'snippet', languages.CompletionItemKind> = {
  variable: Kind.Variable,
  constant: Kind.Constant,
  function: Kind.Function,
  method: Kind.Method,
  field: Kind.Field,
  type: Kind.Class,
  interface: Kind.Interface,
  struct: Kind.Struct,
  'type-parameter': Kind.TypeParameter,
  package: Kind.Module,
  keyword: Kind.Keyword,
  label: Kind.Reference,
  snippet: Kind.Snippet,
};

function snippetOf(session: Session, model: Model): Snippet {
  return { text: model.getValue(), dialect: session.dialect() };
}

/** Null when the worker was lost, which the problems list reports, or another document has been opened. */
async function answer<T>(model: Model, request: Promise<T>): Promise<T | null> {
  try {
    const value = await request;
    return model.isDisposed() ? null : value;
  } catch (error) {
    console.warn('The editor’s question went unanswered.', error);
    return null;
  }
}

function locationOf(model: Model, span: Span): languages.Location {
  return { uri: model.uri, range: rangeOf(model, span) };
}

/** Monaco refuses the edits if the text has left `versionId`. */
function workspaceEdit(model: Model, versionId: number, edits: TextEdit[]): languages.WorkspaceEdit {
  return { edits: edits.map((edit) => ({ resource: model.uri, versionId, textEdit: editOf(model, edit) })) };
}

/** Monaco previews a definition from a model, so a page of documentation needs one. */
function documentationLocation(url: string): languages.Location {
  const uri = Uri.parse(url);
  const model = editor.getModel(uri) ?? editor.createModel(`// Opens ${url}`, 'plaintext', uri);
  return { uri, range: model.getFullModelRange() };
}

function registerReading(session: Session): IDisposable[] {
  const { service } = session;
  return [
    languages.registerHoverProvider(languageId, {
      async provideHover(model, position) {
        const hover = await answer(
          model,
          service.hover(snippetOf(session, model), model.getOffsetAt(position)),
        );
        return (
          hover && {
            range: rangeOf(model, hover),
            contents: [{ value: hover.blocks.map(blockMarkdown).join('\n\n') }],
          }
        );
      },
    }),
    languages.registerDocumentHighlightProvider(languageId, {
      async provideDocumentHighlights(model, position) {
        const references = await answer(
          model,
          service.references(snippetOf(session, model), model.getOffsetAt(position)),
        );
        return references?.map((span) => ({
          range: rangeOf(model, span),
          kind: languages.DocumentHighlightKind.Read,
        }));
      },
    }),
  ];
}

function registerNavigation(session: Session): IDisposable[] {
  const { service } = session;
  return [
    languages.registerDefinitionProvider(languageId, {
      async provideDefinition(model, position) {
        const found = await answer(
          model,
          service.definition(snippetOf(session, model), model.getOffsetAt(position)),
        );
        return (
          found && (found.kind === 'place' ? locationOf(model, found) : documentationLocation(found.url))
        );
      },
    }),
    editor.registerEditorOpener({
      openCodeEditor(_source, resource) {
        if (resource.scheme !== 'https') return false;
        window.open(resource.toString(true), '_blank', 'noopener');
        return true;
      },
    }),
    languages.registerImplementationProvider(languageId, {
      async provideImplementation(model, position) {
        const spans = await answer(
          model,
          service.implementations(snippetOf(session, model), model.getOffsetAt(position)),
        );
        return spans?.map((span) => locationOf(model, span));
      },
    }),
    languages.registerReferenceProvider(languageId, {
      async provideReferences(model, position, { includeDeclaration }) {
        const references = await answer(
          model,
          service.references(snippetOf(session, model), model.getOffsetAt(position)),
        );
        return references
          ?.filter(({ isDeclaration }) => includeDeclaration || !isDeclaration)
          .map((span) => locationOf(model, span));
      },
    }),
  ];
}

function endsInString(model: Model, { lineNumber, column }: IPosition): boolean {
  const last = highlight(model.getLineContent(lineNumber).slice(0, column - 1)).at(-1);
  return last?.kind === 'string' && last.to === column - 1;
}

function registerTyping(session: Session): IDisposable[] {
  const { service } = session;
  return [
    languages.registerCompletionItemProvider(languageId, {
      triggerCharacters: ['.', '"', '/'],
      async provideCompletionItems(model, position, { triggerCharacter }) {
        // A slash goes on with an import path, but not with a division.
        if (triggerCharacter === '/' && !endsInString(model, position)) return null;
        // The user may type on meanwhile; Monaco wants ranges in the text that it asked about.
        const offset = model.getOffsetAt(position);
        const found = await answer(model, service.complete(snippetOf(session, model), offset));
        if (!found) return null;
        const { lineNumber, column } = position;
        const insert = new Range(lineNumber, column - (offset - found.from), lineNumber, column);
        const replace = insert.setEndPosition(lineNumber, column + Math.max(0, found.to - offset));
        const suggestions = found.items.map((item, rank) => ({
          label: { label: item.label, description: item.detail },
          kind: completionKinds[item.kind],
          detail: item.detail,
          documentation: item.documentation,
          insertText: item.insertText,
          range: { insert, replace },
          sortText: String(rank).padStart(6, '0'),
          // Even an empty list would make Enter accept a word that is already typed in full.
          additionalTextEdits:
            item.extraEdits.length > 0 ? item.extraEdits.map((edit) => editOf(model, edit)) : undefined,
        }));
        return { suggestions };
      },
    }),
    languages.registerSignatureHelpProvider(languageId, {
      signatureHelpTriggerCharacters: ['(', ','],
      async provideSignatureHelp(model, position) {
        const help = await answer(
          model,
          service.signatureHelp(snippetOf(session, model), model.getOffsetAt(position)),
        );
        if (!help) return null;
        const parameters = help.parameters.map(({ from, to }) => ({ label: [from, to] as [number, number] }));
        const signatures = [{ label: help.label, documentation: help.documentation, parameters }];
        return {
          value: { signatures, activeSignature: 0, activeParameter: help.activeParameter },
          dispose() {},
        };
      },
    }),
  ];
}

function codeAction(model: Model, versionId: number, fix: QuickFix): languages.CodeAction {
  const action = { title: fix.title, kind: 'quickfix', diagnostics: [markerOf(model, fix.problem)] };
  return fix.kind === 'edit'
    ? { ...action, edit: workspaceEdit(model, versionId, fix.edits) }
    : { ...action, command: { id: switchDialectCommand, title: fix.title, arguments: [fix.dialect] } };
}

function registerRewriting(session: Session): IDisposable[] {
  const { service } = session;
  return [
    editor.registerCommand(switchDialectCommand, (_accessor, dialect: Dialect) =>
      session.switchDialect(dialect),
    ),
    languages.registerCodeActionProvider(languageId, {
      async provideCodeActions(model, range, { markers }) {
        if (markers.length === 0) return null;
        const versionId = model.getVersionId();
        const fixes = await answer(
          model,
          service.quickFixes(snippetOf(session, model), spanOf(model, range)),
        );
        return fixes && { actions: fixes.map((fix) => codeAction(model, versionId, fix)), dispose() {} };
      },
    }),
    languages.registerRenameProvider(languageId, {
      async resolveRenameLocation(model, position) {
        const target = await answer(
          model,
          service.prepareRename(snippetOf(session, model), model.getOffsetAt(position)),
        );
        if (!target) return null;
        // Monaco focuses the name's field after a fixed wait, which fails if no frame has drawn it by then.
        setTimeout(() => editor.getEditors().forEach((each) => each.render()));
        return target.ok
          ? { range: rangeOf(model, target), text: target.name }
          : { range: Range.fromPositions(position), text: '', rejectReason: target.reason };
      },
      async provideRenameEdits(model, position, newName) {
        const versionId = model.getVersionId();
        const result = await answer(
          model,
          service.rename(snippetOf(session, model), model.getOffsetAt(position), newName),
        );
        if (result?.ok) return workspaceEdit(model, versionId, result.edits);
        // Outside VS Code, Monaco would only log the reason.
        showToast(result?.reason ?? 'Nothing was renamed: the checker did not answer.');
        return { edits: [] };
      },
    }),
  ];
}

export function registerProviders(session: Session): IDisposable[] {
  return [registerReading, registerNavigation, registerTyping, registerRewriting].flatMap((register) =>
    register(session),
  );
}
