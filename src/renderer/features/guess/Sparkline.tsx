import type { ReactNode } from 'react';

const [WIDTH, HEIGHT] = [160, 22];

export function Sparkline({ values }: { values: number[] }): ReactNode {
  const finite = values.filter(Number.isFinite);
  const [least, greatest] = [Math.min(...finite), Math.max(...finite)];
  const heightOf = (value: number) =>
    greatest > least ? (value - least) / (greatest - least) : 0.5;
  const points = finite.map(
    (value, k) =>
      `${(k * WIDTH) / Math.max(1, finite.length - 1)},${1 + (HEIGHT - 2) * (1 - heightOf(value))}`,
  );
  return (
    <svg className="sparkline" width={WIDTH} height={HEIGHT} aria-hidden>
      <polyline points={points.join(' ')} />
    </svg>
  );
}
