import { attachmentsOf, filesOf, textsOf } from '@/app/_server/action';
import { typedStations } from '@/app/_stations/station-record';
import { stationsInFile } from '@/app/_stations/stations-of-form';
import { limitsOfForm } from '@/app/_stations/typed-limits';
import { statedRadius } from '@/app/_import/stated-radius';
import { isParty } from '@/lib/arrangement/party';
import type { StationDefaults } from '@/lib/formats';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { ACT_KINDS, ACT_TYPES } from '@/lib/procedures/request';
import type { Actor } from '@/lib/server/accounts/actor';
import { restated } from '@/lib/server/cases/paper/plan-paper-file';

interface Row {
  prefix: string;
  number: number;
  fields: FormData;
}

/** Gives `work` the form in the shape of the API's body, and leads each of its faults back to the row on the screen. */
export async function withPaperInput<Result>(
  form: FormData,
  actor: Actor,
  words: Words,
  work: (input: object) => Result | Promise<Result>,
): Promise<Result> {
  const { requestingParty, source, serviceRadiusKm = '' } = textsOf(form);
  const party = isParty(requestingParty) ? requestingParty : undefined;
  const defaults = { party, acceptOutsideTerritory: party !== actor.party };
  const rows = filledRows(form);
  try {
    const stations = source === 'typed' ? typedStations(form) : await stationsInFile(form, 'file', defaults, words);
    if (!stations) throw new Refusal('invalid', { code: 'check-no-file', field: 'file' });
    if (rows.length === 0) throw new Refusal('invalid', { code: 'paper-no-acts' });
    const acts = [];
    for (const [index, { fields }] of rows.entries())
      acts.push(
        await actOf(fields, defaults, words).catch((error: unknown) => {
          throw restated(error, (problem) => ({ ...problem, field: `acts.${index}.${problem.field}` }));
        }),
      );
    return await work({ requestingParty, stations, acts, serviceRadiusKm: statedRadius(serviceRadiusKm) });
  } catch (error) {
    throw restated(error, (problem) =>
      source !== 'typed' && problem.field?.startsWith('stations')
        ? { ...problem, field: 'file' }
        : onScreen(problem, rows, words),
    );
  }
}

/** A row in which nothing but the act is chosen has not happened. One that lacks only its day is a fault. */
function filledRows(form: FormData): Row[] {
  return form.getAll('rows').flatMap((key, index) => {
    const prefix = `acts.${String(key)}.`;
    const fields = new FormData();
    for (const [name, value] of form) if (name.startsWith(prefix)) fields.append(name.slice(prefix.length), value);
    const hasText = Object.keys(textsOf(fields)).some((name) => name !== 'type' && name !== 'party');
    const hasFile = ['attachments', 'stations'].some((name) => filesOf(fields, name).length > 0);
    return hasText || hasFile ? [{ prefix, number: index + 1, fields }] : [];
  });
}

async function actOf(fields: FormData, defaults: StationDefaults, words: Words): Promise<object> {
  const { assignments, all, ...texts } = textsOf(fields);
  // A consent never covers a station for want of naming any.
  if (!assignments && !all && ACT_TYPES.some((type) => type === texts.type && ACT_KINDS[type].isConsent))
    throw new Refusal('invalid', { code: 'act-needs-assignments', field: 'assignments' });
  return {
    ...Object.fromEntries(Object.entries(texts).filter(([name]) => !name.startsWith('limits.'))),
    limits: limitsOfForm(fields),
    assignments: assignments?.split(',').flatMap((id) => id.trim() || []),
    stations: await stationsInFile(fields, 'stations', defaults, words),
    attachments: await attachmentsOf(fields),
  };
}

function onScreen(problem: Problem, rows: Row[], { t }: Words): Problem {
  const [list, index, ...path] = problem.field?.split('.') ?? [];
  const field = path[0] === 'limits' ? path.join('.') : (path[0] ?? 'type');
  const row = list === 'acts' ? rows[Number(index)] : undefined;
  if (!row) return problem;
  const label = t('paper.row', { number: row.number });
  return {
    ...problem,
    code: field === 'on' && problem.code === 'required' ? 'paper-needs-day' : problem.code,
    field: row.prefix + field,
    about: problem.about ? `${label} · ${problem.about}` : label,
  };
}
