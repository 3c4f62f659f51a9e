/** Puts Monaco's questions to the service. */
import { editor, languages, Range, type IDisposable } from 'monaco-editor/editor';
import type { Dialect } from '../../../dialects';
import type { QuickFix, Span, TextEdit } from '../../../service/protocol';
import { showToast } from '../../primitives/toast';
import { markerOf } from './annotations';
import { languageId } from './language';
import { libraryLocation, registerLibraryOpeners } from './library-source';
import { blockMarkdown } from './markdown';
import { answer, snippetOf, type Session } from './session';
import { editOf, rangeOf, spanOf } from './spans';
import { registerTyping } from './typing-providers';

type Model = editor.ITextModel;

const switchDialectCommand = 'selfplay.switchDialect';
const rewriteCommand = 'selfplay.rewrite';

function locationOf(model: Model, span: Span): languages.Location {
  return { uri: model.uri, range: rangeOf(model, span) };
}

/** Monaco refuses the edits if the text has left `versionId`. */
function workspaceEdit(model: Model, versionId: number, edits: TextEdit[]): languages.WorkspaceEdit {
  return { edits: edits.map((edit) => ({ resource: model.uri, versionId, textEdit: editOf(model, edit) })) };
}

function registerReading(session: Session): IDisposable[] {
  const { service } = session;
  return [
    languages.registerHoverProvider(languageId, {
      async provideHover(model, position) {
        const at = [snippetOf(session, model), model.getOffsetAt(position)] as const;
        const [hover, name] = await Promise.all([
          answer(model, service.hover(...at)),
          answer(model, service.libraryName(...at)),
        ]);
        if (!hover || model.isDisposed()) return null;
        const [head, ...rest] = hover.blocks;
        const blocks = [head, ...(name?.blocks ?? []), ...rest];
        return {
          range: rangeOf(model, hover),
          contents: [{ value: blocks.map(blockMarkdown).join('\n\n') }],
        };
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
        const at = [snippetOf(session, model), model.getOffsetAt(position)] as const;
        const found = await answer(model, service.definition(...at));
        if (found?.kind === 'link') return answer(model, libraryLocation(service, ...at, found.url));
        return found && locationOf(model, found);
      },
    }),
    ...registerLibraryOpeners(),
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
    editor.registerCommand(rewriteCommand, (_accessor, offset: number) => session.rewrite?.(offset)),
    languages.registerCodeActionProvider(languageId, {
      async provideCodeActions(model, range) {
        const offset = spanOf(model, range).from;
        const name =
          session.rewrite && (await answer(model, service.rewritable(snippetOf(session, model), offset)));
        if (!name) return null;
        const title = `Rewrite ${name} with self`;
        const command = { id: rewriteCommand, title, arguments: [offset] };
        return { actions: [{ title, kind: 'refactor.rewrite', command }], dispose() {} };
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
        // Outside VS Code, Monaco only logs the reason. Without one, it would announce a success.
        const rejectReason = result?.reason ?? 'Nothing was renamed: the checker did not answer.';
        showToast(rejectReason);
        return { edits: [], rejectReason };
      },
    }),
  ];
}

export function registerProviders(session: Session): IDisposable[] {
  return [registerReading, registerNavigation, registerTyping, registerRewriting].flatMap((register) =>
    register(session),
  );
}
