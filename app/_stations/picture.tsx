'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Drawing, Shape } from '@/lib/documents/pdf/document';
import { INKS } from '@/lib/documents/pictures/pictures';

/** Pixels for each unit of a drawing, whose labels are sized for paper. */
const SCALE = 1.25;
const LEAST_WIDTH = 200;

interface Props {
  draw: (width: number) => Drawing;
  /** Laid over the drawing. */
  children?: (drawing: Drawing) => ReactNode;
}

/** The shapes that the PDF prints, drawn anew for the room at hand so that labels keep their size. */
export function Picture({ draw, children }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(LEAST_WIDTH);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setWidth(Math.max(LEAST_WIDTH, Math.round(entry!.contentRect.width / SCALE))),
    );
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  const drawing = draw(width);
  return (
    <figure className="break-inside-avoid space-y-1">
      <div ref={frame} className="relative">
        <svg
          aria-hidden
          viewBox={`0 0 ${drawing.width} ${drawing.height}`}
          className="block w-full"
          strokeLinejoin="round"
        >
          {drawing.shapes.map(svgOf)}
        </svg>
        {children?.(drawing)}
      </div>
      <figcaption className="text-muted text-xs">{drawing.description}</figcaption>
    </figure>
  );
}

function svgOf(shape: Shape, key: number): ReactNode {
  if (shape.type === 'label') {
    const { x, y, text, size = 8.5, anchor } = shape;
    return (
      <text key={key} x={x} y={y + size} fontSize={size} textAnchor={anchor} fill={INKS.line}>
        {text}
      </text>
    );
  }
  const paint = { fill: shape.fill ?? 'none', stroke: shape.stroke ?? (shape.fill ? undefined : INKS.line) };
  if (shape.type === 'circle')
    return <circle key={key} cx={shape.x} cy={shape.y} r={shape.radius} strokeWidth={0.75} {...paint} />;
  return <path key={key} d={shape.d} strokeWidth={shape.strokeWidth ?? 0.75} strokeDasharray={shape.dash} {...paint} />;
}
