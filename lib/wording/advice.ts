import type { Words } from '@/lib/i18n/words';
import { describeRule } from './check';
import type { Advice, Change, Cost } from '@/lib/compliance/advice/option';
import type { SitingOutcome } from '@/lib/compliance/advice/siting';

/** What to do and what it costs: one sentence for each change. */
export function describeOption(option: Change, words: Words): string {
  const sentences = option.costs.map((cost) => describeStep(option, cost, words));
  return (option.means === 'combination' ? [words.t('advice.together'), ...sentences] : sentences).join(' ');
}

/** A heading for an option. */
export function describeMeans(means: Change['means'], words: Words): string {
  return words.t(`advice.means.${means}`);
}

export function describeCost({ amount, unit }: Cost, words: Words): string {
  const value = words.number(amount);
  return unit === 'MHz' ? words.t('advice.megahertz', { value }) : words.t(`check.unit.${unit}`, { value });
}

/** Why there is no option, if there is a reason. */
export function describeObstacles({ obstacles, missing, areaKm2 }: Advice, words: Words): string[] {
  if (missing.length > 0)
    return [words.t('advice.missing', { inputs: words.list(missing.map((input) => words.t(`check.input.${input}`))) })];
  return obstacles.map((rule) =>
    rule === 'band' || rule === 'serving-station'
      ? words.t(`advice.obstacle.${rule}`)
      : words.t('advice.obstacle.other', { rule: describeRule(rule, words, areaKm2) }),
  );
}

/** A label for the legend of the siting layer. */
export function describeSiting(outcome: SitingOutcome, words: Words): string {
  return words.t(`advice.siting.${outcome}`);
}

function describeStep({ station, changes }: Change, cost: Cost, words: Words): string {
  const say = (key: StepKey, figures: Record<string, number | undefined>): string =>
    words.t(`advice.step.${key}`, {
      cost: describeCost(cost, words),
      ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, words.number(value!)])),
    });
  switch (cost.quantity) {
    case 'power':
      return say('power', { value: station.eirpDbm });
    case 'height':
      return say(changes.effectiveHeightM === undefined ? 'height' : 'heights', { value: station.antennaHeightM });
    case 'azimuth':
      return say('azimuth', { value: station.azimuthDeg });
    case 'tilt':
      return say('tilt', { value: station.tiltDeg });
    case 'service-radius':
      return say('service-radius', { value: station.serviceRadiusKm });
    case 'emission': {
      const figures = { value: station.bandwidthMhz, centre: station.frequencyMhz };
      return changes.eirpDbm === undefined
        ? say('emission', figures)
        : say('emissionAndPower', { ...figures, eirp: changes.eirpDbm });
    }
    case 'place': {
      const dropsHeights = 'effectiveHeightM' in changes;
      const { latitudeDeg: latitude, longitudeDeg: longitude } = station;
      return say(dropsHeights ? 'placeAndHeights' : 'place', { latitude, longitude });
    }
  }
}

type StepKey = Cost['quantity'] | 'heights' | 'emissionAndPower' | 'placeAndHeights';
