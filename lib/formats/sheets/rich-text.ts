const PLAIN = '0123456789+-=()abcdefghijklmnoprstuvwxyzоеасн';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵒᵉᵃᶜᵸ';
export const STROKE = '\u0336';

export interface Look {
  raised?: boolean;
  struck?: boolean;
}

/** A letter with no raised form stays as it is, which cannot join a number either. */
export function raise(text: string): string {
  return text.replace(/[^\s]/g, (letter) => RAISED[PLAIN.indexOf(letter.toLowerCase())] ?? letter);
}

export const strike = (text: string): string => text.replace(/\S/gu, `$&${STROKE}`);

/** Joins runs so that what only their look kept apart stays apart: 27 with a raised 0 is not 270. */
export class RichText {
  private text = '';
  private hasStruck = false;
  private hasStanding = false;

  add(run: string, { raised, struck }: Look = {}): void {
    const shown = raised ? raise(run) : run;
    this.text += struck ? strike(shown) : shown;
    if (struck) this.hasStruck = true;
    else this.hasStanding ||= run.trim() !== '';
  }

  /** Empties it. A figure struck out beside its correction keeps its strokes; a cell struck as a whole is read. */
  take(keepsStrokes = false): string {
    const text = !keepsStrokes && this.hasStruck && !this.hasStanding ? this.text.replaceAll(STROKE, '') : this.text;
    this.text = '';
    this.hasStruck = this.hasStanding = false;
    return text;
  }
}

/** A lone digit in a cell whose font is raised is the mark of a footnote. */
export function markIn(value: string | number, font: Look | undefined): string | undefined {
  return font?.raised && /^\d\)?$/.test(String(value)) ? raise(String(value)) : undefined;
}
