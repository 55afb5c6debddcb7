import { DomUtil, type Map as LeafletMap, type Point as Pixel } from 'leaflet';
import type { Point } from '@/lib/geo/point';
import { toLatLng } from './map-station';
import { COLOURS, type Mark } from './marks';

type Box = [left: number, top: number, right: number, bottom: number];

/** One canvas over the map for all marks and labels. A layer for each would not carry a whole network. */
export class Sheet {
  private readonly canvas: HTMLCanvasElement;
  private readonly pen: CanvasRenderingContext2D;
  private readonly paths = new WeakMap<Mark, Path2D>();
  private taken: Box[] = [];

  constructor(private readonly map: LeafletMap) {
    this.canvas = DomUtil.create('canvas', 'leaflet-zoom-hide pointer-events-none', map.getPane('markerPane'));
    this.pen = this.canvas.getContext('2d')!;
  }

  clear(): void {
    const { x, y } = this.map.getSize();
    Object.assign(this.canvas, { width: x * devicePixelRatio, height: y * devicePixelRatio });
    Object.assign(this.canvas.style, { width: `${x}px`, height: `${y}px`, position: 'absolute' });
    DomUtil.setPosition(this.canvas, this.map.containerPointToLayerPoint([0, 0]));
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.pen.lineJoin = 'round';
    this.taken = [];
  }

  /** Undefined outside the view. */
  pixelOf(point: Point): Pixel | undefined {
    const pixel = this.map.latLngToContainerPoint(toLatLng(point));
    return this.map.getSize().contains(pixel) && pixel.x >= 0 && pixel.y >= 0 ? pixel : undefined;
  }

  mark({ x, y }: Pixel, mark: Mark): void {
    const { pen } = this;
    const path = this.paths.get(mark) ?? new Path2D(mark.path);
    this.paths.set(mark, path);
    Object.assign(pen, { fillStyle: mark.fill, strokeStyle: mark.stroke ?? '#fff', lineWidth: mark.stroke ? 2 : 1.2 });
    pen.translate(x, y);
    pen.fill(path);
    pen.stroke(path);
    pen.translate(-x, -y);
  }

  /** Centred on the point, or `abovePx` over it. A label that would cover an earlier one, or be cut off, is left out. */
  label(point: Point, text: string, { font = '11px', colour = COLOURS.label, abovePx = 0 } = {}): void {
    const { pen } = this;
    const pixel = this.pixelOf(point);
    if (!pixel) return;
    const { x, y } = pixel.subtract([0, abovePx]);
    Object.assign(pen, {
      font: `${font} 'Inter Variable', system-ui, sans-serif`,
      textAlign: 'center',
      textBaseline: 'middle',
    });
    const half = pen.measureText(text).width / 2 + 6;
    if (x < half || x + half > this.map.getSize().x || y < 8) return;
    const box: Box = [x - half, y - 10, x + half, y + 10];
    if (
      this.taken.some(
        ([left, top, right, bottom]) => box[0] < right && box[2] > left && box[1] < bottom && box[3] > top,
      )
    )
      return;
    this.taken.push(box);
    Object.assign(pen, { fillStyle: colour, strokeStyle: COLOURS.land, lineWidth: 3 });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
}
