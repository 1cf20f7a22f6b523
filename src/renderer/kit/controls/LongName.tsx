import type { ReactNode } from 'react';

const KEPT_END = 8;

/** Long names tend to differ at their end, so one that does not fit loses its middle. */
export function LongName({
  name,
  className = '',
}: {
  name: string;
  className?: string;
}): ReactNode {
  const letters = [...name];
  if (letters.length <= 2 * KEPT_END) return <span className={`clip ${className}`}>{name}</span>;
  return (
    <span className={`long-name ${className}`}>
      <span className="clip">{letters.slice(0, -KEPT_END).join('')}</span>
      {letters.slice(-KEPT_END).join('')}
    </span>
  );
}
