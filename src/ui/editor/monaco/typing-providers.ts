/** Completion and signature help. */
import {
  languages,
  Range,
  type editor,
  type IDisposable,
  type IMarkdownString,
  type IPosition,
} from 'monaco-editor/editor';
import { applyEdits } from '../../../service/editing/edits';
import type { Completion, CompletionKind, Service, Snippet, Span } from '../../../service/protocol';
import { highlight } from '../../../syntax/highlight';
import { languageId } from './language';
import { blockMarkdown } from './markdown';
import { answer, snippetOf, type Session } from './session';
import { editOf } from './spans';
import type { Offered } from './suggestions';

const Kind = languages.CompletionItemKind;
const completionKinds: Record<CompletionKind, languages.CompletionItemKind> = {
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

const showSignature = { id: 'editor.action.triggerParameterHints', title: 'Show the signature' };

interface Documentable extends Offered {
  document(): Promise<IMarkdownString | undefined>;
}

/** Of the name as it would stand in the text. */
async function libraryComment(
  service: Service,
  snippet: Snippet,
  word: Span,
  item: Completion,
): Promise<IMarkdownString | undefined> {
  const before = applyEdits(snippet.text.slice(0, word.from), item.extraEdits);
  const text = before + item.label + snippet.text.slice(word.to);
  const name = await service.libraryName({ ...snippet, text }, before.length).catch(() => null);
  return name ? { value: name.blocks.map(blockMarkdown).join('\n\n') } : undefined;
}

function endsInString(model: editor.ITextModel, { lineNumber, column }: IPosition): boolean {
  const last = highlight(model.getLineContent(lineNumber).slice(0, column - 1)).at(-1);
  return last?.kind === 'string' && last.to === column - 1;
}

export function registerTyping(session: Session): IDisposable[] {
  const { service } = session;
  return [
    languages.registerCompletionItemProvider(languageId, {
      triggerCharacters: ['.', '"', '/'],
      async provideCompletionItems(model, position, { triggerCharacter }) {
        // A slash goes on with an import path, but not with a division.
        if (triggerCharacter === '/' && !endsInString(model, position)) return null;
        // The user may type on meanwhile; Monaco wants ranges in the text that it asked about.
        const offset = model.getOffsetAt(position);
        const snippet = snippetOf(session, model);
        const found = await answer(model, service.complete(snippet, offset));
        if (!found) return null;
        const { lineNumber, column } = position;
        const insert = new Range(lineNumber, column - (offset - found.from), lineNumber, column);
        const replace = insert.setEndPosition(lineNumber, column + Math.max(0, found.to - offset));
        const suggestions = found.items.map((item, rank): Documentable => ({
          label: { label: item.label, description: item.detail },
          kind: completionKinds[item.kind],
          detail: item.detail,
          documentation: item.documentation,
          insertText: item.template ?? item.insertText,
          insertTextRules: item.template ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          command: item.template?.endsWith('($0)') && session.suggests() ? showSignature : undefined,
          document: () => libraryComment(service, snippet, found, item),
          onlyOnRequest: found.mayBeNewName && triggerCharacter === undefined,
          range: { insert, replace },
          sortText: String(rank).padStart(6, '0'),
          additionalTextEdits: item.extraEdits.map((edit) => editOf(model, edit)),
        }));
        return { suggestions };
      },
      async resolveCompletionItem(item) {
        return { ...item, documentation: item.documentation || (await (item as Documentable).document()) };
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
