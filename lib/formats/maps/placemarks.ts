import { Refusal } from '@/lib/i18n/problem';
import type { Budget } from '../sheets/budget';
import { walk, type Visitor } from '../sheets/markup';
import { MOST_COLUMNS, tooManyCells } from '../table/limits';

export interface Placemark {
  label?: string;
  description: string;
  /** The coordinates of each of its points. */
  points: string[];
  data: { name: string; shownName?: string; value?: string }[];
}

interface Listener {
  placemark: (placemark: Placemark) => void;
  /** Of the document or of a folder. */
  description: (html: string) => void;
  link: (address: string) => void;
}

const WITH_TEXT = ['name', 'description', 'coordinates', 'value', 'displayName', 'SimpleData', 'href'];

/** Tells what a KML file holds, one placemark at a time. */
export function readPlacemarks(kml: string, budget: Budget, listener: Listener): void {
  const path: string[] = [];
  const shownNames = new Map<string, string>();
  let placemark: Placemark | undefined;
  let text: string | undefined;
  let [field, textDepth] = ['', 0];

  function endText(name: string, content: string): void {
    const parent = path.at(-1);
    const datum = placemark?.data.at(-1);
    if (name === 'href' && path.includes('NetworkLink')) listener.link(content.trim());
    else if (name === 'displayName' && parent === 'SimpleField') shownNames.set(field, content);
    else if (!placemark) return name === 'description' ? listener.description(content) : undefined;
    else if (name === 'name' && parent === 'Placemark') placemark.label = content;
    else if (name === 'description') placemark.description = content;
    else if (name === 'coordinates' && parent === 'Point') placemark.points.push(content);
    else if (name === 'displayName' && datum) datum.shownName = content;
    else if ((name === 'value' || name === 'SimpleData') && datum) datum.value = content;
  }

  const malformed = (at: number): Refusal => {
    let line = 1;
    for (let end = kml.indexOf('\n'); end >= 0 && end < at; end = kml.indexOf('\n', end + 1)) line++;
    return new Refusal('invalid', { code: 'map-bad-kml', values: { line } });
  };
  const visitor: Visitor = {
    open(name, attributes) {
      path.push(name);
      // A description may hold its HTML as elements of the file itself.
      if (text !== undefined) return void (text += `<${name}>`);
      if (WITH_TEXT.includes(name)) [text, textDepth] = ['', path.length];
      if (name === 'Placemark') placemark = { description: '', points: [], data: [] };
      if (name !== 'Data' && name !== 'SimpleData' && name !== 'SimpleField') return;
      field = attributes.name ?? '';
      budget.spend(1);
      if (placemark && placemark.data.push({ name: field, shownName: shownNames.get(field) }) > MOST_COLUMNS)
        throw tooManyCells();
    },
    text(content) {
      if (text !== undefined) text += content;
    },
    close(name) {
      path.pop();
      if (text === undefined) {
        if (name !== 'Placemark' || !placemark) return;
        listener.placemark(placemark);
        placemark = undefined;
      } else if (path.length >= textDepth) text += `</${name}>`;
      else {
        endText(name, text);
        text = undefined;
      }
    },
  };
  walk(kml, budget, visitor, { malformed });
}
