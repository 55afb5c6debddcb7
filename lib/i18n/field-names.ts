import type { Locale } from './locales';
import type { Values } from './problem';

/** Where the catalogue names a column, and the codes that a column holds. The first that has a name gives it. */
const FIELD_SECTIONS = ['station', 'exports.column'];
const CODE_SECTIONS = new Map([
  ['party', ['party']],
  ['kind', ['check.kind']],
  ['verdict', ['check.verdict']],
  ['failed', ['check.rule']],
  ['missing', ['check.input']],
  ['basis', ['register.basis']],
  ['status', ['register.state', 'procedure.status']],
  ['excludes_820_821_mhz', ['exports.answer']],
  ['disputed', ['exports.answer']],
]);

/** The names of files' and the API's columns and codes are English already, and programs read them. */
export interface FieldNames {
  /** A column such as `eirp_dbm`, as a person reads it. One that has no name in the language stays as it is. */
  field: (column: string) => string;
  /** The same for a column's code, such as `base` in `kind`, or for several that are parted by spaces. */
  code: (column: string, code: string) => string;
}

export function fieldNames(locale: Locale, catalogue: object): FieldNames {
  function named(sections: readonly string[], key: string): string | undefined {
    if (locale === 'en') return undefined;
    return sections
      .map((section) => [...section.split('.'), key].reduce<unknown>(childOf, catalogue))
      .find((name) => typeof name === 'string');
  }
  return {
    field: (column) => named(FIELD_SECTIONS, column) ?? column,
    code(column, code) {
      const sections = CODE_SECTIONS.get(column);
      if (!sections) return code;
      const names = code.split(' ').map((one) => named(sections, one));
      return names.includes(undefined) ? code : names.join('; ');
    },
  };
}

function childOf(tree: unknown, key: string): unknown {
  return (tree as Record<string, unknown> | undefined)?.[key];
}

/** A problem's values, with its column and that column's choices named. A file's own heading is quoted as it stands. */
export function withFieldNames(values: Values | undefined, names: FieldNames): Values | undefined {
  const { field, heading, choices } = values ?? {};
  if (typeof field !== 'string' || heading !== undefined) return values;
  // The code stays beside its name, since the API takes only the code.
  const choice = (code: string): string => {
    const name = names.code(field, code);
    return name === code ? code : `${name} [${code}]`;
  };
  return {
    ...values,
    field: names.field(field),
    ...(typeof choices === 'string' && { choices: choices.split(', ').map(choice).join(', ') }),
  };
}
