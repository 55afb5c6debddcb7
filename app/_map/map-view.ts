import { circle, control, latLng, latLngBounds, layerGroup, map as createMap, polygon, polyline } from 'leaflet';
import type { LayerGroup, LeafletMouseEvent, Map as LeafletMap, Point as Pixel, Polyline } from 'leaflet';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import type { EditionStamp } from '@/lib/arrangement/edition-stamp';
import { describeVerdict } from '@/lib/wording/check';
import { VERDICTS } from '@/lib/compliance/result';
import { patternOutline } from '@/lib/documents/pictures/pattern';
import { INKS } from '@/lib/documents/pictures/pictures';
import type { Point } from '@/lib/geo/point';
import type { Words } from '@/lib/i18n/words';
import { BORDER_LINE, drawBackground, labelBackground } from './background';
import { Handle } from './handle';
import { toLatLng, type MapStation } from './map-station';
import { COLOURS, OUTCOME_MARKS, PATTERN_PAINT, POINT_MARKS, STATION_MARKS } from './marks';
import { SHADING_OPACITY, type Overlay } from './overlay';
import { Sheet } from './sheet';
import { stripsOf, type Strip } from './strips';

interface Listeners {
  onSelect?: (id: string) => void;
  onPlace?: (point: Point) => void;
}

const REACH_PX = 14;
const PATTERN_RADIUS_PX = 56;
/** Of stations closer than this on screen, only the one with the gravest verdict is drawn. */
const CROWDED_PX = 4;

const gravity = ({ result }: MapStation): number => (result ? VERDICTS.indexOf(result.verdict) : VERDICTS.length);

/** Everything that needs Leaflet, which runs only in a browser. It is loaded with the base map, as one cached chunk. */
export class MapView {
  private listeners: Listeners = {};
  private readonly map: LeafletMap;
  private readonly sheet: Sheet;
  private readonly paths: LayerGroup;
  private readonly resizing: ResizeObserver;
  private readonly handle: Handle;
  private readonly stripLayer: Polyline;
  private strips: Strip[] = [];
  /** The edition whose strips were last asked for. */
  private editionId?: string;
  private overlay: Overlay = {};
  private stations: MapStation[] = [];
  private selected?: MapStation;
  private drawn: { entry: MapStation; pixel: Pixel }[] = [];

  constructor(
    element: HTMLElement,
    private readonly words: Words,
  ) {
    const map = createMap(element, {
      preferCanvas: true,
      attributionControl: false,
      zoomControl: false,
      zoomAnimation: false,
      scrollWheelZoom: false,
      zoomSnap: 0.25,
      minZoom: 5,
      maxZoom: 15,
    }).fitBounds(latLngBounds(BORDER_LINE).pad(0.25));
    this.map = map;
    control.zoom({ zoomInTitle: words.t('map.zoomIn'), zoomOutTitle: words.t('map.zoomOut') }).addTo(map);
    control.scale({ imperial: false }).addTo(map);
    this.stripLayer = drawBackground(map);
    this.paths = layerGroup().addTo(map);
    this.sheet = new Sheet(map);
    this.handle = new Handle(map, (point) => this.listeners.onPlace?.(point));
    map.on('moveend', () => this.draw());
    map.on('click', (event) => this.click(event));
    map.on('mousemove', (event) => this.hover(event));
    // The wheel scrolls the page until the map is taken in hand.
    map.on('focus', () => map.scrollWheelZoom.enable());
    map.on('blur', () => map.scrollWheelZoom.disable());
    this.resizing = new ResizeObserver(() => map.invalidateSize());
    this.resizing.observe(element);
  }

  listen(listeners: Listeners): void {
    this.listeners = listeners;
  }

  show(stations: readonly MapStation[], selectedId?: string): void {
    const first = this.stations.length === 0;
    const earlier = this.selected?.station;
    this.stations = stations.toSorted((a, b) => gravity(a) - gravity(b));
    this.selected = stations.find(({ station }) => station.id === selectedId);
    const chosen = this.selected?.station;
    if (first && !this.listeners.onPlace) this.fit();
    else if (chosen && chosen !== earlier && !this.handle.dragging)
      this.map.panInside(toLatLng(chosen), { padding: [30, 30], animate: false });
    this.handle.put(this.listeners.onPlace && chosen);
    this.drawPaths();
    this.draw();
  }

  /** Where an edition's strips cannot be had, none are drawn: another's would mislead. */
  async drawStrips(stamp: EditionStamp | undefined): Promise<void> {
    const id = stamp?.id ?? FIRST_EDITION.id;
    if (id === this.editionId) return;
    this.editionId = id;
    const strips = await stripsOf(stamp).catch((): Strip[] => []);
    if (id !== this.editionId) return;
    this.strips = strips;
    this.stripLayer.setLatLngs(strips.map(({ line }) => line));
    this.draw();
  }

  lay(overlay: Overlay): void {
    const { pictures, shadings } = this.overlay;
    this.overlay = overlay;
    if (overlay.pictures !== pictures || overlay.shadings !== shadings) this.drawPaths();
    if (overlay.pointed) this.map.panInside(toLatLng(overlay.pointed), { padding: [20, 20], animate: false });
    this.draw();
  }

  /** Brings the stations into view, with the border that they face. */
  fit(stations = this.stations, maxZoom = 10): void {
    const points = stations.flatMap(({ station, result }) =>
      result ? [station, result.nearestPoint, result.highestFieldPoint ?? station] : [station],
    );
    const line = points.map(toLatLng);
    const bounds = latLngBounds(stations.some(({ result }) => result) ? line : line.concat(BORDER_LINE));
    this.map.fitBounds(bounds, { padding: [45, 45], maxZoom, animate: false });
  }

  closeIn(): void {
    const { selected } = this;
    if (!selected) return;
    const { densityNeighbours, densityCircle } = selected.result ?? {};
    if (!densityNeighbours?.named.length) return this.fit([selected], 13);
    // A density failure is about the neighbours, which the far border would shrink to a dot.
    const bounds = latLngBounds([selected.station, ...densityNeighbours.named].map(toLatLng));
    if (densityCircle) bounds.extend(latLng(toLatLng(densityCircle)).toBounds(2000 * densityCircle.radiusKm));
    this.map.fitBounds(bounds, { padding: [20, 20], maxZoom: 13, animate: false });
  }

  remove(): void {
    this.editionId = undefined;
    this.resizing.disconnect();
    this.map.remove();
  }

  private drawPaths(): void {
    this.paths.clearLayers();
    for (const { rings, colour } of this.overlay.shadings ?? []) {
      const paint = { stroke: false, fillColor: colour, fillOpacity: SHADING_OPACITY, smoothFactor: 0 };
      polygon(
        rings.map((ring) => [ring]),
        { ...paint, interactive: false },
      ).addTo(this.paths);
    }
    // Thick and beaded, so that it shows without colour.
    const over = (this.overlay.pictures?.field?.stretches ?? []).map(({ line }) => line.map(toLatLng));
    polyline(over, { interactive: false, color: INKS.over, weight: 8 }).addTo(this.paths);
    polyline(over, { interactive: false, color: INKS.paper, weight: 2, dashArray: '0 6' }).addTo(this.paths);
    if (!this.selected?.result) return;
    const { station, result } = this.selected;
    const style = { interactive: false, weight: 1.5, color: COLOURS.border };
    polyline([station, result.nearestPoint].map(toLatLng), style).addTo(this.paths);
    if (result.highestFieldPoint) {
      const color = POINT_MARKS.highest.fill;
      polyline([station, result.highestFieldPoint].map(toLatLng), { ...style, color, dashArray: '5 4' }).addTo(
        this.paths,
      );
    }
    if (result.densityCircle) {
      const radius = result.densityCircle.radiusKm * 1000;
      circle(toLatLng(result.densityCircle), { ...style, radius, weight: 1, fillOpacity: 0.06 }).addTo(this.paths);
    }
  }

  private draw(): void {
    const { sheet, selected } = this;
    sheet.clear();
    const cells = new Map<number, (typeof this.drawn)[number]>();
    for (const entry of selected ? [selected, ...this.stations] : this.stations) {
      const pixel = sheet.pixelOf(entry.station);
      if (!pixel) continue;
      const cell = Math.floor(pixel.x / CROWDED_PX) * 1e4 + Math.floor(pixel.y / CROWDED_PX);
      if (!cells.has(cell)) cells.set(cell, { entry, pixel });
    }
    this.drawn = [...cells.values()];
    if (selected)
      sheet.label(selected.station, selected.station.name ?? selected.station.id, {
        font: '600 13px',
        colour: COLOURS.border,
        abovePx: 23,
      });
    labelBackground(sheet, this.strips, this.words);
    const lossesDb = this.overlay.pictures?.lossesDb;
    const centre = selected && sheet.pixelOf(selected.station);
    if (lossesDb && centre) sheet.mark(centre, { path: patternOutline(lossesDb, PATTERN_RADIUS_PX), ...PATTERN_PAINT });
    for (const { entry, pixel } of this.drawn.toReversed())
      sheet.mark(
        pixel,
        entry.outcome ? OUTCOME_MARKS[entry.outcome] : STATION_MARKS[entry.result?.verdict ?? 'unchecked'],
      );
    for (const neighbour of selected?.result?.densityNeighbours?.named ?? []) {
      const pixel = sheet.pixelOf(neighbour);
      if (pixel && !(centre && pixel.distanceTo(centre) < CROWDED_PX)) sheet.mark(pixel, POINT_MARKS.neighbour);
    }
    const points = {
      selected: selected?.station,
      highest: selected?.result?.highestFieldPoint,
      nearest: selected?.result?.nearestPoint,
      pointed: this.overlay.pointed,
    };
    for (const kind of ['selected', 'highest', 'nearest', 'pointed'] as const) {
      const pixel = points[kind] && sheet.pixelOf(points[kind]);
      if (pixel) sheet.mark(pixel, POINT_MARKS[kind]);
    }
  }

  private stationAt({ containerPoint }: LeafletMouseEvent): MapStation | undefined {
    const distance = ({ pixel }: { pixel: Pixel }): number => pixel.distanceTo(containerPoint);
    return this.drawn.filter((mark) => distance(mark) < REACH_PX).sort((a, b) => distance(a) - distance(b))[0]?.entry;
  }

  private click(event: LeafletMouseEvent): void {
    const { lat, lng } = event.latlng.wrap();
    if (this.listeners.onPlace) return this.listeners.onPlace({ latitudeDeg: lat, longitudeDeg: lng });
    const hit = this.stationAt(event)?.station;
    if (!hit) return;
    // The sectors of a site share one mark, and further clicks go through them.
    const site = this.stations.filter(
      ({ station }) => station.latitudeDeg === hit.latitudeDeg && station.longitudeDeg === hit.longitudeDeg,
    );
    const next = site[(site.findIndex((entry) => entry === this.selected) + 1) % site.length]!;
    this.listeners.onSelect?.(next.station.id);
  }

  private hover(event: LeafletMouseEvent): void {
    const entry = this.stationAt(event);
    const element = this.map.getContainer();
    const name = entry?.station.name ?? entry?.station.id ?? '';
    element.style.cursor = this.listeners.onPlace ? 'crosshair' : entry && this.listeners.onSelect ? 'pointer' : '';
    element.title = entry?.result
      ? this.words.t('map.station', { name, verdict: describeVerdict(entry.result.verdict, this.words) })
      : name;
  }
}
