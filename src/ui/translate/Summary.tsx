/** What a translation costs or saves, and what has to be said about it. */
import { CircleAlert, CircleSlash, ShieldOff, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Span } from '../../service/protocol';
import type { Note, Price } from '../../workers/translate-client';
import { Sentence } from './Sentence';

/** An erring program can have thousands of notes, and the Problems tab lists those. */
const MOST_NOTES = 20;

const noteIcons = { error: CircleAlert, refused: CircleSlash, differs: TriangleAlert };

function Figure({ count, one, many }: { count: number; one: string; many: string }): ReactElement {
  const [tone, sign] = count > 0 ? ['more', '+'] : count < 0 ? ['fewer', '−'] : ['same', ''];
  return (
    <li className={tone}>
      <b>
        {sign}
        {Math.abs(count).toLocaleString('en')}
      </b>{' '}
      {Math.abs(count) === 1 ? one : many}
    </li>
  );
}

export function PriceSummary({ price }: { price: Price }): ReactElement {
  return (
    <>
      <ul className="price" aria-label="Price">
        <Figure count={price.lines} one="line" many="lines" />
        <Figure count={price.typeParameters} one="type parameter" many="type parameters" />
        <Figure count={price.methods} one="method" many="methods" />
      </ul>
      {price.guaranteesLost.length > 0 && (
        <ul className="remarks" aria-label="Guarantees lost">
          {price.guaranteesLost.map((sentence) => (
            <li key={sentence} className="remark-lost">
              <ShieldOff size={15} aria-hidden />
              <span>
                <b>Guarantee lost.</b> <Sentence>{sentence}</Sentence>
              </span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function Notes({
  notes,
  onReveal,
}: {
  notes: Note[];
  onReveal(span: Span): void;
}): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <ul className="remarks" aria-label="Notes">
      {notes.slice(0, MOST_NOTES).map((note, i) => {
        const Icon = noteIcons[note.kind];
        return (
          <li key={i} className={`remark-${note.kind}`}>
            <Icon size={15} aria-hidden />
            {note.kind === 'error' ? (
              <span className="problem-message">{note.message}</span>
            ) : (
              <span>
                <Sentence>{note.message}</Sentence>
              </span>
            )}
            <button type="button" className="link-button place" onClick={() => onReveal(note)}>
              line {note.line}
            </button>
          </li>
        );
      })}
      {notes.length > MOST_NOTES && <li className="muted">And {notes.length - MOST_NOTES} more.</li>}
    </ul>
  );
}
