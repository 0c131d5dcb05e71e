import type { ReactNode } from 'react';

const WIDTH = 104;
const HEIGHT = 26;
/** So that a lone defect does not look like a surge. */
const LOWEST_PEAK = 5;

export function Sparkline({ weekly }: { weekly: number[] }): ReactNode {
  const most = Math.max(LOWEST_PEAK, ...weekly);
  const step = WIDTH / weekly.length;
  return (
    <svg
      className="sparkline"
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`Found each week, oldest first: ${weekly.join(', ')}`}
    >
      {weekly.map((found, week) => {
        const height = Math.max(1, (found / most) * HEIGHT);
        return (
          <rect
            key={week}
            x={week * step}
            y={HEIGHT - height}
            width={Math.min(step - 1, 8)}
            height={height}
            opacity={found ? 0.8 : 0.3}
          />
        );
      })}
    </svg>
  );
}
