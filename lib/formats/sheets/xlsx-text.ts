import { isOff, type Attributes, type Visitor } from './markup';
import { RichText, type Look } from './rich-text';

/** What an element of a font, or of a run's properties, adds to its look. */
export function addLook(look: Look, name: string, { val }: Attributes): void {
  if (name === 'vertAlign') look.raised = val === 'superscript';
  else if (name === 'strike') look.struck = !isOff(val);
}

/** Gathers the runs of a shared string, an inline string, a comment or a text box. */
export class XlsxText implements Visitor {
  private readonly runs = new RichText();
  private look: Look = {};
  private run?: string;

  open = (name: string, attributes: Attributes): 'skip' | void => {
    if (name === 't' || name === 'text') this.run = '';
    else if (name === 'r') [this.look, this.run] = [{}, undefined];
    else if (name === 'rPh' || name === 'Fallback') return 'skip';
    else if (name === 'rPr') this.look.raised = Number(attributes.baseline) > 0;
    else if (name === 'p' || name === 'br') this.runs.add('\n');
    else addLook(this.look, name, attributes);
  };

  text = (text: string): void => {
    if (this.run !== undefined) this.run += text;
  };

  close = (name: string): void => {
    if (name === 'r') this.look = {};
    if (this.run === undefined || (name !== 't' && name !== 'text')) return;
    const run = this.run.includes('_x')
      ? this.run.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      : this.run;
    this.runs.add(run, this.look);
    this.run = undefined;
  };

  take(keepsStrokes?: boolean): string {
    return this.runs.take(keepsStrokes);
  }
}
