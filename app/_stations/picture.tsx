'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import { cellText, isMarked, type Drawing, type Shape, type Table as Figures } from '@/lib/exchange/document/document';
import { INKS } from '@/lib/exchange/document/pictures/pictures';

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

export function FigureTable({ label, figures }: { label: string; figures: Figures }): ReactNode {
  const classOf = (index: number): string => (figures.columns[index]!.align === 'right' ? 'numeric' : '');
  return (
    <div className="space-y-1">
      <h3>{label}</h3>
      <Table label={label}>
        <thead>
          <tr>
            {figures.columns.map(({ heading }, index) => (
              <th key={index} scope="col" className={classOf(index)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {figures.rows.map(([first = '', ...cells], row) => (
            <tr key={row}>
              <th scope="row">{cellText(first)}</th>
              {cells.map((cell, index) => (
                <td key={index} className={`${classOf(index + 1)} ${isMarked(cell) ? 'text-bad font-semibold' : ''}`}>
                  {cellText(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
