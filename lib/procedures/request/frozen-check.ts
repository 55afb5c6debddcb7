import { z } from 'zod';
import type { CheckContext } from '@/lib/compliance/context';
import type { StationResult } from '@/lib/compliance/result';
import { resultSchema, stationsSchema } from '@/lib/compliance/schemas';
import type { Station } from '@/lib/compliance/station';
import type { Pattern } from '@/lib/propagation/pattern';
import type { ChainedAct } from '@/lib/record/chain';
import type { Act } from './act';

/** The requesting Party's other stations, which bore on a check. The salt keeps them from being guessed from their digest. */
export interface Surroundings {
  salt: string;
  checkedWith: Station[];
  register: NonNullable<CheckContext['register']>;
  /** The antenna patterns as they then were. */
  patterns?: Pattern[];
}

/** An Article 2 check with all its inputs. */
export interface FrozenCheck {
  stations: Station[];
  results: StationResult[];
  /** With a counter-proposal, which `stations` then holds: the characteristics that the objection refuses. */
  refused?: Pick<FrozenCheck, 'stations' | 'results'>;
  decisions: Pick<CheckContext, 'eirpInformativeBeyondKm' | 'eirpDecisionReference' | 'televisionHasLeft'>;
  /** Withheld from the other Party, which can still follow the chain by the digest. */
  surroundings?: Surroundings;
  surroundingsSha256: string;
}

export type ChainedRequestAct = ChainedAct<Act, FrozenCheck>;

const checked = z.object({ stations: stationsSchema, results: z.array(resultSchema) });
const surroundings = z.object({ salt: z.string(), checkedWith: z.array(z.unknown()), register: z.array(z.unknown()) });

export const frozenCheckSchema: z.ZodType<FrozenCheck> = checked.extend({
  refused: checked.optional(),
  decisions: z.object({
    eirpInformativeBeyondKm: z.number().optional(),
    eirpDecisionReference: z.string().optional(),
    televisionHasLeft: z.boolean().optional(),
  }),
  surroundings: z.custom<Surroundings>((value) => surroundings.safeParse(value).success).optional(),
  surroundingsSha256: z.string(),
});
