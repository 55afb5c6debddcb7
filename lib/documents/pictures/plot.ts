import type { Words } from '@/lib/i18n/words';
import type { Shape } from '../pdf/document';
import { INKS } from './pictures';

export type Xy = [x: number, y: number];

export const LABEL_SIZE = 9;
const MARGIN = { left: 32, right: 12, top: 20, bottom: 30 };

export function lineThrough(points: readonly Xy[]): string {
  return points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}

/** The mark of the highest field, on every picture. */
export function star([x, y]: Xy): Shape {
  const corners = Array.from({ length: 8 }, (_, corner): Xy => {
    const [radius, angle] = [corner % 2 ? 2.8 : 7, (corner * Math.PI) / 4];
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  return { type: 'path', d: `${lineThrough(corners)}Z`, fill: INKS.peak, stroke: INKS.paper };
}

/** The least of 1, 2, 5, 10, 20 … that is no less than the value. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((factor) => factor * power >= value) ?? 10);
}

/** A chart's frame: distance from zero to the right, and a level upwards. */
export class Plot {
  readonly left = MARGIN.left;
  readonly top = MARGIN.top;
  readonly right: number;
  readonly bottom: number;
  private readonly step: number;
  private readonly low: number;
  private readonly high: number;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly lengthKm: number,
    levels: readonly number[],
  ) {
    this.right = width - MARGIN.right;
    this.bottom = height - MARGIN.bottom;
    const [least, greatest] = [Math.min(...levels), Math.max(...levels)];
    this.step = roundStep(Math.max(greatest - least, 6) / 6);
    this.low = Math.floor(least / this.step - 0.2) * this.step;
    this.high = Math.ceil(greatest / this.step + 0.2) * this.step;
  }

  x(km: number): number {
    return this.left + (km / this.lengthKm) * (this.right - this.left);
  }

  y(level: number): number {
    return this.bottom - ((level - this.low) / (this.high - this.low)) * (this.bottom - this.top);
  }

  kmAt(x: number): number {
    return ((x - this.left) / (this.right - this.left)) * this.lengthKm;
  }

  axes(across: string, upwards: string, words: Words): Shape[] {
    const { left, right, top, bottom } = this;
    const size = LABEL_SIZE;
    const shapes: Shape[] = [];
    for (let level = this.low; level <= this.high; level += this.step) {
      const y = this.y(level);
      shapes.push(
        { type: 'path', d: `M${left} ${y.toFixed(1)}H${right}`, stroke: INKS.grid, strokeWidth: 0.5 },
        { type: 'label', x: left - 4, y: y - 5.5, text: words.number(level), size, anchor: 'end' },
      );
    }
    const stepKm = roundStep((this.lengthKm * 45) / (right - left));
    for (let km = 0; km <= this.lengthKm; km += stepKm) {
      const x = this.x(km);
      shapes.push(
        { type: 'path', d: `M${x.toFixed(1)} ${bottom}v3`, stroke: INKS.line },
        { type: 'label', x, y: bottom + 4, text: words.number(km), size, anchor: 'middle' },
      );
    }
    return [
      ...shapes,
      { type: 'path', d: `M${left} ${top}V${bottom}H${right}`, stroke: INKS.line },
      { type: 'label', x: 0, y: 0, text: upwards, size },
      { type: 'label', x: (left + right) / 2, y: bottom + 17, text: across, size, anchor: 'middle' },
    ];
  }
}
