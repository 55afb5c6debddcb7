/**
 * Puts what a form once sent back into its fields. Hidden ones keep the page's values, such as the case's version.
 * `isPartial` also leaves the ticks that `sent` does not name.
 */
export function refill(within: HTMLElement, sent: FormData, { isPartial = false } = {}): void {
  const seen = new Map<string, number>();
  type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
  for (const control of within.querySelectorAll<Control>('input[name], textarea[name], select[name]')) {
    const { name, type } = control;
    if (type === 'hidden' || (isPartial && !sent.has(name))) continue;
    const values = sent.getAll(name);
    if (control instanceof HTMLInputElement && (type === 'checkbox' || type === 'radio')) {
      if (control.checked !== values.includes(control.value)) control.click();
      continue;
    }
    if (control instanceof HTMLInputElement && type === 'file') {
      const chosen = new DataTransfer();
      for (const file of values) if (file instanceof File) chosen.items.add(file);
      if (chosen.files.length === 0) continue;
      control.files = chosen.files;
    } else {
      const index = seen.get(name) ?? 0;
      seen.set(name, index + 1);
      const value = values[index];
      if (typeof value !== 'string' || value === control.value) continue;
      // React notices a change only if the value was set past its own setter.
      Reflect.set(Object.getPrototypeOf(control), 'value', value, control);
    }
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
