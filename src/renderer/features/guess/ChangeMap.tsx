import type { ReactNode } from 'react';

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

interface ChangeMapProps {
  changes: number[][];
  /** The bytes to point out. */
  lit?: { offset: number; size: number };
}

/** A row for each byte, with its highest bit first. The oftener a bit changes, the stronger its cell. */
export function ChangeMap({ changes, lit }: ChangeMapProps): ReactNode {
  const changing = changes.flatMap((bits, at) => (bits.some(Boolean) ? [at] : []));
  return (
    <figure className="change-map" tabIndex={0}>
      <figcaption className="muted">Bits that change</figcaption>
      <div role="img" aria-label={`Bytes that change: ${changing.join(', ') || 'none'}`}>
        {changes.map((bits, at) => (
          <div
            key={at}
            className={lit && at >= lit.offset && at < lit.offset + lit.size ? 'lit' : undefined}
          >
            <span className="mono muted">{at}</span>
            {BITS.map((bit) => (
              <i
                key={bit}
                title={`Byte ${at}, bit ${bit}: changes in ${(100 * bits[bit]).toFixed(1)}% of the records`}
                style={
                  bits[bit] > 0
                    ? {
                        background: 'var(--accent)',
                        opacity: 0.25 + Math.min(0.75, 1.5 * bits[bit]),
                      }
                    : undefined
                }
              />
            ))}
          </div>
        ))}
      </div>
    </figure>
  );
}
