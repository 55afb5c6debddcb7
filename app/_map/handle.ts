import { divIcon, marker, type Map as LeafletMap, type Marker } from 'leaflet';
import type { Point } from '@/lib/geo/point';
import { toLatLng } from './map-station';

const SIZE_PX = 36;

/** An unseen grip over a station's mark. By keyboard, the position is typed. */
export class Handle {
  dragging = false;
  private readonly grip: Marker;

  constructor(
    private readonly map: LeafletMap,
    onMove: (point: Point) => void,
  ) {
    const icon = divIcon({ className: 'station-handle cursor-move!', iconSize: [SIZE_PX, SIZE_PX] });
    this.grip = marker([0, 0], { icon, draggable: true, keyboard: false, autoPan: true });
    this.grip.on('dragstart', () => (this.dragging = true));
    this.grip.on('dragend', () => (this.dragging = false));
    this.grip.on('drag', () => {
      const { lat, lng } = this.grip.getLatLng().wrap();
      onMove({ latitudeDeg: lat, longitudeDeg: lng });
    });
  }

  put(point?: Point): void {
    if (this.dragging) return;
    if (point) this.grip.setLatLng(toLatLng(point)).addTo(this.map);
    else this.grip.remove();
  }
}
