import { languages } from 'monaco-editor/editor';
import { tokenizeLine, type Opener } from './line-tokens';

export const languageId = 'go';
/** Coloured the same, but no snippet, so the service is not asked about it. */
export const libraryLanguageId = 'go-library';

interface TokenState extends languages.IState {
  open: Opener;
}

function stateOf(open: Opener): TokenState {
  const state: TokenState = {
    open,
    clone: () => state,
    equals: (other) => (other as TokenState).open === open,
  };
  return state;
}

const brackets: languages.CharacterPair[] = [
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
];

export function registerGo(): void {
  for (const id of [languageId, libraryLanguageId]) {
    languages.register({ id });
    languages.setTokensProvider(id, {
      getInitialState: () => stateOf(''),
      tokenize(line, state) {
        const { tokens, open } = tokenizeLine(line, (state as TokenState).open);
        return { tokens, endState: stateOf(open) };
      },
    });
  }
  languages.setLanguageConfiguration(languageId, {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets,
    colorizedBracketPairs: [],
    autoClosingPairs: [...brackets, ...['"', "'", '`'].map((quote) => [quote, quote])].map(
      ([open, close]) => ({ open, close, notIn: ['string', 'comment'] }),
    ),
    // As gofmt has it, a case stands level with its switch.
    indentationRules: {
      increaseIndentPattern: /([{([]|^\s*(case\b.*|default):)\s*$/,
      decreaseIndentPattern: /^\s*([})\]]|case\s|default:)/,
    },
  });
}
