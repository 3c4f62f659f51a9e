import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Notice } from '../primitives/Notice';
import './panels.css';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  tone?: 'yes';
  /** What it says may no longer hold. */
  isStale?: boolean;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, tone, isStale, children }: EmptyProps): ReactElement {
  return (
    <div className={isStale ? 'empty stale' : 'empty'}>
      <Icon size={22} className={tone} aria-hidden />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

/** Stands in for an answer that has not come. */
export function Unanswered({ error }: { error: string | null }): ReactElement {
  if (error === null) return <div className="empty late">Checking…</div>;
  return <Notice tone="error">Selfplay could not answer, through no fault of your code: {error}</Notice>;
}
