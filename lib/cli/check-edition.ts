import { FIRST_EDITION, isItem23Agreed, type Edition } from '@/lib/arrangement/edition';
import { revisedFigures } from '@/lib/arrangement/edition-stamp';
import { editionSchema, refuseSenseless } from '@/lib/arrangement/revise-edition';
import { Refusal, type Problem } from '@/lib/i18n/problem';

const MOST_FAULTS = 5;

/** Reads what `GET /api/v1/editions/{id}` gives. */
export function readEdition(bytes: Uint8Array): Edition {
  const parsed = editionSchema.safeParse(jsonOf(bytes));
  if (!parsed.success) {
    const names = parsed.error.issues.flatMap((issue) =>
      (issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path]).map((path) =>
        path.join('.'),
      ),
    );
    const [first, ...rest] = names
      .slice(0, MOST_FAULTS)
      .map((name): Problem => (name ? { code: 'edition-file-value', values: { name } } : { code: 'edition-file' }));
    throw new Refusal('invalid', first!, ...rest);
  }
  const edition = parsed.data;
  refuseSenseless(edition);
  // Results under the first edition's id pass for the text of 2019.
  const differs = isItem23Agreed(edition) || Object.keys(revisedFigures(edition)).length > 0;
  if (edition.id === FIRST_EDITION.id && differs) throw new Refusal('invalid', { code: 'edition-file-first-changed' });
  return edition;
}

function jsonOf(bytes: Uint8Array): unknown {
  // Windows PowerShell redirects output as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('invalid', { code: 'edition-file' });
  }
}
