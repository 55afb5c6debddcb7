import { wrapDeg } from '@/lib/geo/point';

/** Losses round one plane, by rising angles from 0° to under 360°. The least of them is zero. */
export type Cut = [angleDeg: number, lossDb: number][];

/** A measured antenna pattern. It is plain JSON and is stored as such. */
export interface Pattern {
  name: string;
  fileName: string;
  /** Of the file. */
  sha256: string;
  make?: string;
  frequencyMhz?: number;
  /** As the file spells it. A station's e.i.r.p. already includes the gain. */
  gain?: string;
  /** The beamwidths that the file states. */
  horizontalWidthDeg?: number;
  verticalWidthDeg?: number;
  /** Clockwise from the boresight. */
  horizontal: Cut;
  /** Downwards from the horizon in front: 90° is straight down, and 180° the horizon behind. */
  vertical?: Cut;
  /** Set on one from the library whose cuts cannot be right. No check uses it. */
  misread?: boolean;
}

/** A cut's point, counting on round the circle beyond its last. */
function angleAt(cut: Cut, index: number): number {
  const turns = Math.floor(index / cut.length);
  return cut[index - turns * cut.length]![0] + 360 * turns;
}

function lossAt(cut: Cut, index: number): number {
  return cut.at(index % cut.length)![1];
}

function pointBefore(cut: Cut, angleDeg: number): number {
  let index = Math.floor((angleDeg / 360) * cut.length);
  while (angleAt(cut, index) > angleDeg) index--;
  while (angleAt(cut, index + 1) <= angleDeg) index++;
  return index;
}

/** Straight in dB between the points. */
export function cutLossDb(cut: Cut, angleDeg: number): number {
  const index = pointBefore(cut, angleDeg);
  const share = (angleDeg - angleAt(cut, index)) / (angleAt(cut, index + 1) - angleAt(cut, index));
  return lossAt(cut, index) + (lossAt(cut, index + 1) - lossAt(cut, index)) * share;
}

export function leastCutLossDb(cut: Cut, fromDeg: number, toDeg: number): number {
  if (toDeg === fromDeg) return cutLossDb(cut, fromDeg);
  if (toDeg - fromDeg >= 360) return 0;
  let leastDb = Math.min(cutLossDb(cut, fromDeg), cutLossDb(cut, toDeg));
  for (let index = pointBefore(cut, fromDeg) + 1; angleAt(cut, index) < toDeg; index++)
    leastDb = Math.min(leastDb, lossAt(cut, index));
  return leastDb;
}

/** The main beam of a cut: the middle and the width of the arc round its peak that is within 3 dB. */
export function beamOf(cut: Cut): { directionDeg: number; widthDeg: number } {
  const peakDeg = cut.find(([, lossDb]) => lossDb === 0)![0];
  const reachDeg = (side: number): number => {
    let tenths = 0;
    while (tenths < 3600 && cutLossDb(cut, peakDeg + (side * (tenths + 1)) / 10) <= 3) tenths++;
    return tenths / 10;
  };
  const [beforeDeg, afterDeg] = [reachDeg(-1), reachDeg(1)];
  return { directionDeg: wrapDeg(peakDeg + (afterDeg - beforeDeg) / 2), widthDeg: Math.min(360, beforeDeg + afterDeg) };
}

export function patternKey(name: string): string {
  return name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** What a station may call a pattern, the most exact first. */
export function keysOf({ fileName, name }: Pattern): string[] {
  return [fileName, fileName.replace(/\.\w+$/, ''), name].map(patternKey);
}

/** Makers give one name to the files of many frequencies and tilts, so a name that fits different files finds none. */
export function patternFinder(patterns: readonly Pattern[]): (name: string) => Pattern | undefined {
  const byKey = [0, 1, 2].map(() => new Map<string, Pattern[]>());
  for (const pattern of patterns)
    keysOf(pattern).forEach((key, rank) => byKey[rank]!.set(key, [...(byKey[rank]!.get(key) ?? []), pattern]));
  return (name) => {
    const found = byKey.map((each) => each.get(patternKey(name))).find(Boolean);
    return found?.every(({ sha256 }) => sha256 === found[0]!.sha256) ? found[0] : undefined;
  };
}
