import type { Listed, Listing } from './listing';

/** Leaves room for the number within the 200 characters of an id. */
const LONGEST_STEM = 190;

/**
 * Several requests or operators may each have a station "A", but a file may not. The later ones become "A~2", "A~3",
 * and each terminal follows its own base station.
 */
export function withDistinctIds(listing: Listing): Listing {
  const taken = new Set(listing.items.map(({ station }) => station.id));
  if (taken.size === listing.items.length) return listing;
  const counts = new Map<string, number>();
  const idsInScope = new Map<string, string>();
  const ids = listing.items.map((item) => {
    const own = item.station.id;
    let [id, count] = [own, counts.get(own) ?? 1];
    if (counts.has(own)) while (taken.has(id)) id = `${own.slice(0, LONGEST_STEM)}~${++count}`;
    counts.set(own, count);
    taken.add(id);
    for (const key of scopesOf(item, own)) if (!idsInScope.has(key)) idsInScope.set(key, id);
    return id;
  });
  const items = listing.items.map((item, index): Listed => {
    const { station, details } = item;
    const [id, serving] = [ids[index]!, station.servingStation];
    const servingStation =
      serving &&
      scopesOf(item, serving)
        .map((key) => idsInScope.get(key))
        .find(Boolean);
    return {
      ...item,
      station: { ...station, id, ...(servingStation && { servingStation }) },
      details: { ...details, original_id: id === station.id ? undefined : station.id },
    };
  });
  return { ...listing, items, detailColumns: [...listing.detailColumns, 'original_id'] };
}

/** Where an id is looked for, the narrowest first. */
function scopesOf({ station: { party, operator }, details: { reference } }: Listed, id: string): string[] {
  return [JSON.stringify([id, party, operator, reference]), JSON.stringify([id, party, operator])];
}
