import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatCount } from '../../../shared/units';
import './side-list.css';

interface SectionProps {
  title: string;
  count?: number;
  /** Small buttons at the right of the heading. */
  actions?: ReactNode;
  startsClosed?: boolean;
  children: ReactNode;
}

/** A part of a side pane that folds. Folded, its content is not rendered. */
export function Section({
  title,
  count,
  actions,
  startsClosed,
  children,
}: SectionProps): ReactNode {
  const [isOpen, setOpen] = useState(!startsClosed);
  return (
    <section className="section" aria-label={title}>
      <header>
        <h2>
          <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            <ChevronDown aria-hidden />
            {title}
            {count !== undefined && <span className="count">{formatCount(count)}</span>}
          </button>
        </h2>
        {isOpen && actions}
      </header>
      {isOpen && <div className="section-body">{children}</div>}
    </section>
  );
}
