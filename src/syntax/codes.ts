/** The kinds of problem that are found before any type is known. A released code keeps its name. */
export type SyntaxCode = GrammarCode | FileCode;

type GrammarCode =
  | 'generics-draft'
  | 'misplaced-clause'
  | 'misplaced-import'
  | 'no-package-clause'
  | 'pasted-text'
  | 'placeholder'
  | 'self-spelling'
  | 'syntax-error'
  | 'too-deep'
  | 'too-many-errors';

type FileCode =
  | 'duplicate-file'
  | 'file-left-out'
  | 'go-version'
  | 'invalid-build-line'
  | 'invalid-file-name'
  | 'invalid-go-mod'
  | 'too-large'
  | 'too-many-files';
