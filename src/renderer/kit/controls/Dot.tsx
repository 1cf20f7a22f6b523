import type { ReactNode } from 'react';
import { seriesToken } from './colors';

export function Dot({ color }: { color: number }): ReactNode {
  return <span className="dot" style={{ background: `var(${seriesToken(color)})` }} />;
}
