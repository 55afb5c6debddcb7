import { addDays, dayIn, type Day } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import { ACT_TYPES, type ActType, type Context, type RequestFile } from './act';
import { ACT_KINDS } from './act-kinds';
import { holdToLaterFacts, isRecordable, judgeAll, likeliest } from './choose-assignments';
import { judge, takesEffect } from './judge';
import { LAST_DAY, replay } from './replay';
import { moveOf, type Move } from './track';
import { hostsBoth } from '@/lib/record/decide-correction';
import { isReceipt, partyOf } from './whose-act';

export interface AllowedAct {
  type: ActType;
  party: Party;
  /** `own`: the officer's Party acts. `record`: the other's letter, or proof of its receipt. */
  mode: 'own' | 'record';
  /** `regular`: takes effect today. `earlier`: only with an earlier day. The others are recorded and move nothing. */
  standing: 'regular' | 'earlier' | 'repeat' | 'irregular';
  assignments: string[];
  needsLetter: boolean;
  needsAttachment: boolean;
}

/** An act of this type with all that it must contain. */
function complete(type: ActType, on: Day): Move {
  return moveOf({ type, on, calculations: type });
}

/** What this officer may make or record now: at most one entry for each type and Party. Corrections are listed apart. */
export function allowedActs(file: RequestFile, context: Context): AllowedAct[] {
  const { actingParty, hostedParties, now } = context;
  if (!hostedParties.includes(actingParty)) return [];
  const latest = replay(file, LAST_DAY);

  return PARTIES.flatMap((party) => {
    const today = dayIn(party, now);
    const isHosted = hostedParties.includes(party);
    const isOwn = party === actingParty;
    const types = ACT_TYPES.filter(
      (type) =>
        type !== 'correct' &&
        (partyOf(type, file.requestingParty) ?? party) === party &&
        (isOwn || !isHosted || isReceipt(type)),
    );
    const { tracks, earlier } = replayWithChances(file, today, types);

    return types.flatMap((type): AllowedAct[] => {
      const judged = judgeAll(tracks, complete(type, today));
      const held = isHosted ? holdToLaterFacts(judged, file, type, latest, context) : judged;
      const meant = likeliest(held).filter(({ ruling }) => isRecordable(ruling, isHosted));
      const offer = (
        standing: AllowedAct['standing'],
        assignments = meant.map(({ track }) => track.id),
      ): AllowedAct[] => [
        {
          type,
          party,
          mode: isOwn ? 'own' : 'record',
          standing,
          assignments,
          needsLetter: !isHosted && !isReceipt(type),
          needsAttachment: hostsBoth(hostedParties) && (!isOwn || standing === 'earlier'),
        },
      ];
      const ruling = meant[0]?.ruling;
      // The receipt of an early reminder starts nothing, but it is the expected next entry and sets `answerBy`.
      if (ruling !== undefined && (takesEffect(ruling) || ruling?.code === 'reminder-was-early'))
        return offer('regular');
      if (ruling?.kind === 'repeat') return offer('repeat');
      const lapsed = latest.tracks
        .filter((track) => earlier.get(type)?.has(track.id) && !(isHosted && type === 'agree' && track.consent))
        .map((track) => track.id);
      if (lapsed.length > 0) return offer('earlier', lapsed);
      return ruling ? offer('irregular') : [];
    });
  });
}

/** Today's assignments, and for each lapsing type those on which it would have taken effect on some earlier day. */
function replayWithChances(file: RequestFile, today: Day, types: ActType[]) {
  const earlier = new Map(types.filter((type) => ACT_KINDS[type].lapses).map((type) => [type, new Set<string>()]));
  const { tracks } = replay(file, today, (past, ended, next) => {
    for (const [type, ids] of earlier) {
      // Between two acts only a reminder becomes possible as days pass; the rest can only lapse.
      const move = complete(type, type === 'remind' ? addDays(next, -1) : ended);
      for (const track of past) if (takesEffect(judge(track, move))) ids.add(track.id);
    }
  });
  return { tracks, earlier };
}
