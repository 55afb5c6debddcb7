import { textsOf } from '@/app/_server/action';
import { readDecimal } from '@/lib/compliance/measurements-readings';
import { readPoints } from './points';

/** What `StudyFields` submitted, with the ticked assignments. */
export function studyInputOf(form: FormData): object {
  const { basis, register, levelDbuvM = '', points } = textsOf(form);
  const protection = basis === 'protection' && {
    register,
    levelDbuvM: readDecimal(levelDbuvM.trim()),
    points: readPoints(points),
  };
  const ticked = form.getAll('assignments');
  return { basis, assignments: ticked.length > 0 ? ticked : undefined, ...protection };
}
