'use client';

import 'leaflet/dist/leaflet.css';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import type { Point } from '@/lib/geo/point';
import { useEditionInForce } from './edition-in-force';
import { Legend } from './legend';
import type { MapStation } from './map-station';
import type { MapView } from './map-view';
import { COLOURS } from './marks';
import type { Overlay } from './overlay';

interface Props {
  stations: readonly MapStation[];
  selectedId?: string;
  onSelect?: (id: string) => void;
  /** With this, a click or a drag of the station gives a position, and nothing is selected. */
  onPlace?: (point: Point) => void;
  overlay?: Overlay;
}

/** Without `onSelect`, the map keeps its own selection. */
export function StationMap({ stations, selectedId: givenId, onSelect, onPlace, overlay }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const element = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<{ view: MapView; locale: string }>();
  // A change of language removes the map, and nothing may be drawn on it until the next one stands.
  const view = drawn?.locale === words.locale ? drawn.view : undefined;
  const [failed, setFailed] = useState(false);
  const [ownId, setOwnId] = useState<string>();
  const selectedId = ownId ?? givenId ?? (stations.length === 1 ? stations[0]?.station.id : undefined);
  const inForce = useEditionInForce();
  const judged =
    stations.find(({ station, result }) => result && station.id === selectedId) ??
    stations.find(({ result }) => result);
  const edition = judged ? judged.result?.edition : inForce;

  useEffect(() => {
    let made: MapView | undefined;
    let gone = false;
    import('./map-view').then(
      ({ MapView }) =>
        !gone &&
        element.current &&
        setDrawn({ view: (made = new MapView(element.current, words)), locale: words.locale }),
      () => setFailed(true),
    );
    return () => {
      gone = true;
      made?.remove();
      setDrawn(undefined);
    };
  }, [words]);
  useEffect(() => {
    view?.listen({ onSelect: onSelect ?? setOwnId, onPlace });
  }, [view, onSelect, onPlace]);
  useEffect(() => {
    view?.show(stations, selectedId);
  }, [view, stations, selectedId]);
  useEffect(() => {
    view?.lay(overlay ?? {});
  }, [view, overlay]);
  useEffect(() => {
    void view?.drawStrips(edition);
  }, [view, edition]);

  return (
    <div className="break-inside-avoid space-y-2">
      <div className="border-line relative isolate overflow-hidden rounded-md border">
        <div
          ref={element}
          role="group"
          aria-label={t('map.title')}
          className="h-80 -outline-offset-2 sm:h-[30rem]"
          style={{ background: COLOURS.sea }}
        />
        {view ? (
          <div className="pointer-events-none absolute top-2.5 right-2.5 left-14 z-[1000] flex flex-wrap justify-end gap-1.5 *:pointer-events-auto">
            {stations.some(({ station, result }) => result && station.id === selectedId) && (
              <button type="button" className="button button-small" onClick={() => view.closeIn()}>
                {t('map.closeIn')}
              </button>
            )}
            <button type="button" className="button button-small" onClick={() => view.fit()}>
              {t('map.fit')}
            </button>
          </div>
        ) : (
          <p className="absolute inset-0 grid place-items-center p-4 text-sm">
            {t(failed ? 'map.failed' : 'map.loading')}
          </p>
        )}
      </div>
      <Legend stations={stations} selectedId={selectedId} overlay={overlay} />
      <p className="text-muted text-xs">{t('map.credits')}</p>
    </div>
  );
}
