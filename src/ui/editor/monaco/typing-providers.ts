/** Completion and signature help. */
import { languages, Range, type editor, type IDisposable, type IPosition } from 'monaco-editor/editor';
import type { CompletionKind } from '../../../service/protocol';
import { highlight } from '../../../syntax/highlight';
import { languageId } from './language';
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
        const found = await answer(model, service.complete(snippetOf(session, model), offset));
        if (!found) return null;
        const { lineNumber, column } = position;
        const insert = new Range(lineNumber, column - (offset - found.from), lineNumber, column);
        const replace = insert.setEndPosition(lineNumber, column + Math.max(0, found.to - offset));
        const suggestions = found.items.map((item, rank): Offered => ({
          label: { label: item.label, description: item.detail },
          kind: completionKinds[item.kind],
          detail: item.detail,
          documentation: item.documentation,
          insertText: item.template ?? item.insertText,
          insertTextRules: item.template ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          command: item.template?.endsWith('($0)') && session.suggests() ? showSignature : undefined,
          onlyOnRequest: found.mayBeNewName && triggerCharacter === undefined,
          range: { insert, replace },
          sortText: String(rank).padStart(6, '0'),
          additionalTextEdits: item.extraEdits.map((edit) => editOf(model, edit)),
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
