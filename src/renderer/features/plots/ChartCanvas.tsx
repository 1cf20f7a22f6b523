import { useEffect, useRef, type ReactNode } from 'react';
import { useTheme } from '../../kit/theme';
import { Chart, type Frame, type Picture } from './chart';

export function ChartCanvas({ picture, frame }: { picture: Picture; frame: Frame }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>(null);
  const theme = useTheme();
  const { width, height, left, right, hasRuler } = frame;
  useEffect(() => {
    const frame = { width, height, left, right, hasRuler };
    if (width <= left + right || height === 0) return;
    if (chart.current) chart.current.show(picture, frame);
    else chart.current = new Chart(host.current!, picture, frame);
  }, [picture, width, height, left, right, hasRuler, theme]);
  useEffect(() => () => chart.current?.plot.destroy(), []);
  return <div className="plot-canvas" ref={host} />;
}
