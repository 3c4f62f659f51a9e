/** What each direction works out, before it is applied, formatted and checked. */
import type { Dialect } from '../dialects';
import type { TextEdit } from '../syntax/parsed';
import type { Form, Note } from './result';

/** Edits do not overlap. Insertions at one offset keep their order, and come before a replacement there. */
export interface DraftEdit extends TextEdit {
  sentence: string;
  form?: Form;
}

export type DraftNote = Omit<Note, 'line'>;

export interface Draft {
  edits: DraftEdit[];
  notes: DraftNote[];
  guaranteesLost: string[];
  /** The dialect in which the result must check. */
  dialect: Dialect;
}
