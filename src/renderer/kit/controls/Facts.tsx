import { Fragment, type ReactNode } from 'react';

/** Names and their values, in two columns. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd className="selectable">{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}
