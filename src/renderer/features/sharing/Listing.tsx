import { useId, type ReactNode } from 'react';

interface ListingProps {
  title: string;
  /** Shown in place of rows when there are none. */
  empty: string;
  action?: ReactNode;
  /** `<li>`s. */
  children?: ReactNode[];
}

export function Listing({ title, empty, action, children }: ListingProps): ReactNode {
  const id = useId();
  return (
    <section className="share-listing" aria-labelledby={id}>
      <div className="row">
        <h3 id={id} className="grow">
          {title}
        </h3>
        {action}
      </div>
      <ul tabIndex={0} aria-labelledby={id}>
        {children?.length ? children : <li className="muted">{empty}</li>}
      </ul>
    </section>
  );
}
