import { gridY, plot, type PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Swatch, type Series } from './series.js';

const PIXELS_PER_TICK = 100;
const Y_TICKS = 5;

interface Props extends Pick<PlotOptions, 'x' | 'y' | 'marks' | 'height' | 'marginLeft' | 'marginBottom'> {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  legend?: Series[];
}

function draw({ x, y, marks = [], ...size }: Omit<Props, 'label' | 'legend'>, width: number): Element {
  const svg = plot({
    className: 'plot',
    width,
    height: 220,
    marginLeft: 48,
    marginRight: 16,
    marginTop: 26,
    marginBottom: 34,
    ...size,
    x: {
      label: null,
      labelArrow: 'none',
      tickSize: 0,
      tickPadding: 8,
      ticks: Math.max(3, width / PIXELS_PER_TICK),
      ...x,
    },
    y: { label: null, labelArrow: 'none', tickSize: 0, tickPadding: 8, ticks: Y_TICKS, nice: Y_TICKS, ...y },
    marks: [gridY({ stroke: 'var(--line)', strokeOpacity: 1, ticks: y?.ticks ?? Y_TICKS }), ...marks],
  });
  // The content security policy refuses Plot's own style element, so charts.css stands in for it.
  svg.querySelector('style')?.remove();
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}

export function Chart({ label, legend = [], ...options }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = frame.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    setWidth(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) frame.current?.replaceChildren(draw(options, width));
  });
  return (
    <figure className="chart">
      <div ref={frame} role="img" aria-label={label} />
      {legend.length > 0 && (
        <figcaption className="legend">
          {legend.map((series, index) => (
            <span key={index}>
              <Swatch {...series} />
              {series.label}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  );
}
