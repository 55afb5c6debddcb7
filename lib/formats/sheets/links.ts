import type { Archive } from './archive';
import { walk } from './markup';

export interface Link {
  id: string;
  /** The last word of the relationship's type, such as `styles`. */
  type: string;
  path: string;
}

/** The parts that a part of an Office package points to. They may lie anywhere in the archive. */
export function linksOf(archive: Archive, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(list)) return links;
  walk(archive.text(list), archive.budget, {
    open(name, { Id = '', Type = '', Target = '', TargetMode }) {
      if (name !== 'Relationship' || TargetMode === 'External') return;
      archive.budget.spend(1);
      const target = Target.replaceAll('\\', '/').toLowerCase();
      const steps: string[] = [];
      for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
        if (step === '..') steps.pop();
        else if (step && step !== '.') steps.push(step);
      }
      const path = steps.join('/');
      // Some programs write the path from the root without saying so.
      const found = [path, path.replaceAll('%20', ' '), target].find((each) => archive.has(each));
      links.push({ id: Id, type: Type.slice(Type.lastIndexOf('/') + 1), path: found ?? path });
    },
  });
  return links;
}
