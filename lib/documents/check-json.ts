import { describeNote } from '@/lib/wording/check';
import type { BorderPoint, Finding, Note, PartResult, StationResult } from '@/lib/compliance/result';
import type { Words } from '@/lib/i18n/words';
import { bytesOf, ByteWriter } from '@/lib/formats/byte-writer';
import type { CheckReport } from '@/lib/documents/check-report';

const CHUNK_BYTES = 2 ** 18;
/** How many wordings of one note, or forms of one finding, are tried before it is looked up or written out in full. */
const MOST_TRIED = 32;
const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const LATITUDE = bytesOf('{"latitudeDeg":');
const LONGITUDE = bytesOf(',"longitudeDeg":');
const DISTANCE = bytesOf(',"distanceKm":');
const AZIMUTH = bytesOf(',"azimuthDeg":');

/**
 * The JSON of `checkReport`, byte for byte, in chunks that are each valid until the next is asked for. Nearly all of a
 * report repeats from station to station, so those parts are encoded once and only the figures are written anew.
 */
export function* checkJson(
  results: Iterable<StationResult>,
  rejected: CheckReport['rejected'],
  words: Words,
  further: object = {},
): Generator<Uint8Array> {
  const out = new ByteWriter();
  const writer = new ResultWriter(out, words);
  let count = 0;
  out.bytes(bytesOf('{"stations":['));
  for (const result of results) {
    if (count++ > 0) out.character(COMMA);
    writer.result(result);
    if (out.length >= CHUNK_BYTES) yield out.take();
  }
  out.bytes(bytesOf(`],${JSON.stringify({ rejected, ...further }).slice(1)}\n`));
  yield out.take();
}

/** The bytes made for values that recur, found by a key and a comparison so that no text need be built. */
class Recurring<Value, Made> {
  private readonly kept = new Map<string, { value: Value; made: Made }[]>();

  constructor(
    private readonly isAlike: (a: Value, b: Value) => boolean,
    private readonly make: (value: Value) => Made,
  ) {}

  get(key: string, value: Value): Made {
    let kept = this.kept.get(key);
    if (!kept) this.kept.set(key, (kept = []));
    for (const each of kept) if (this.isAlike(each.value, value)) return each.made;
    const made = this.make(value);
    if (kept.length < MOST_TRIED) kept.push({ value, made });
    return made;
  }
}

function sameValues({ values: a }: Note, { values: b }: Note): boolean {
  if (!a || !b) return a === b;
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

const jsonBytes = (value: unknown): Uint8Array => bytesOf(JSON.stringify(value));

class ResultWriter {
  private readonly names = new Map<string, Uint8Array>();
  private readonly worded = new Map<string, Uint8Array>();
  private readonly notes = new Recurring(sameValues, (note) => this.word(note));
  private readonly constants = new Recurring<unknown, Uint8Array>((a, b) => a === b, jsonBytes);
  private readonly parts = new Recurring<PartResult, Uint8Array>(
    (a, b) => a.fromMhz === b.fromMhz && a.toMhz === b.toMhz && a.verdict === b.verdict,
    jsonBytes,
  );
  private readonly findings = new Recurring(
    (a: Finding, b: Finding) =>
      a.item === b.item && a.result === b.result && a.limit === b.limit && a.band === b.band && a.unit === b.unit,
    ({ item, rule, limit, result, unit, band }) => ({
      beforeValue: bytesOf(`${JSON.stringify({ item, rule }).slice(0, -1)},"value":`),
      beforeMargin: bytesOf(`,${JSON.stringify({ limit, result, unit }).slice(1, -1)},"margin":`),
      end: bytesOf(`,"band":${JSON.stringify(band)}}`),
    }),
  );

  constructor(
    private readonly out: ByteWriter,
    private readonly words: Words,
  ) {}

  result(result: StationResult): void {
    const { out } = this;
    const start = out.length;
    for (const name in result) {
      const value = result[name as keyof StationResult];
      if (value === undefined) continue;
      let label = this.names.get(name);
      if (!label) this.names.set(name, (label = bytesOf(`,"${name}":`)));
      out.bytes(label);
      if (name === 'findings') this.list(result.findings, this.finding);
      else if (name === 'assumptions' || name === 'warnings') this.list(result[name], this.note);
      else if (name === 'parts') this.list(result.parts, this.part);
      else if (name === 'nearestPoint' || name === 'highestFieldPoint') this.point(result[name]!);
      else if (name === 'verdict' || name === 'versions' || name === 'edition' || name === 'failsOnEirpAlone')
        out.bytes(this.constants.get(name, value));
      else if (typeof value === 'number') out.number(value);
      else out.value(value);
    }
    out.overwrite(start, OPEN);
    out.character(CLOSE);
  }

  private list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.out.character(OPEN_LIST);
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.out.character(COMMA);
      write(items[index]!);
    }
    this.out.character(CLOSE_LIST);
  }

  private readonly finding = (finding: Finding): void => {
    const { out } = this;
    if (finding.missing || finding.agreed || finding.areaKm2) return out.value(finding);
    const { beforeValue, beforeMargin, end } = this.findings.get(finding.rule, finding);
    out.bytes(beforeValue);
    out.number(finding.value);
    out.bytes(beforeMargin);
    out.number(finding.margin);
    out.bytes(end);
  };

  private readonly note = (note: Note): void => this.out.bytes(this.notes.get(note.code, note));

  private readonly part = (part: PartResult): void => this.out.bytes(this.parts.get(part.band, part));

  private word(note: Note): Uint8Array {
    const key = JSON.stringify(note);
    if (!this.worded.has(key)) this.worded.set(key, jsonBytes({ ...note, message: describeNote(note, this.words) }));
    return this.worded.get(key)!;
  }

  private point({ latitudeDeg, longitudeDeg, distanceKm, azimuthDeg }: BorderPoint): void {
    const { out } = this;
    out.bytes(LATITUDE);
    out.number(latitudeDeg);
    out.bytes(LONGITUDE);
    out.number(longitudeDeg);
    out.bytes(DISTANCE);
    out.number(distanceKm);
    out.bytes(AZIMUTH);
    out.number(azimuthDeg);
    out.character(CLOSE);
  }
}
