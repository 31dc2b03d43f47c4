/** The form controls whose content can outlive its desktop: text, checkboxes, radios, selects, sliders and ratings. */
import { descendantsOf, type Widget } from '../../core/toolkit.js';
import type { Rating } from '../choices/rating.js';
import type { Slider } from '../choices/slider.js';
import { InputWidget } from '../inputs/input-widget.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A text, the label of a select's option, whether a box is checked, or the number of a slider or a rating. */
export type Content = string | boolean | number;

// By tag, so that a page without these widgets need not load their classes.
const isSlider = (widget: Widget): widget is Slider => widget.spec_.tags.includes('slider');
const isRating = (widget: Widget): widget is Rating => widget.spec_.tags.includes('rating');

const isBox = (control: Control): control is HTMLInputElement => /^(checkbox|radio)$/.test(control.type);

export function controlOf(widget: Widget): Control | undefined {
  if (!widget.desktop) return undefined;
  if (widget instanceof InputWidget) return widget.getInputNode() ?? undefined;
  const node = widget.$n<Control>('real') ?? widget.$n<Control>();
  return node && (isBox(node) || /^(select-one|range)$/.test(node.type)) ? node : undefined;
}

export function contentOf(control: Control): Content {
  if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text ?? '';
  if (control.type === 'range') return +control.value;
  return isBox(control) ? control.checked : control.value;
}

export function isSecret(control: Control): boolean {
  const purpose = control.getAttribute('autocomplete') ?? '';
  return control.type === 'password' || /password|one-time-code|\bcc-/i.test(purpose);
}

/** Whether a user could change it, without which the server would drop its event. */
export function isReachable(widget: Widget, control: Control): boolean {
  // A read-only field with a popup is still chosen from.
  const isLocked = control.matches(':disabled, [readonly]:not([role=combobox])');
  return !isLocked && widget.isRealVisible();
}

/** Enters `content` as a user would, so that constraints and listeners run. A draft is left uncommitted. */
export function enter(widget: Widget, content: Content, isDraft: boolean): void {
  const control = controlOf(widget);
  if (!control) return;
  if (isBox(control)) return control.click();
  if (control instanceof HTMLSelectElement) {
    const index = [...control.options].findIndex(({ text, disabled }) => text === content && !disabled);
    if (index < 0) return;
    control.selectedIndex = index;
    control.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (typeof content === 'number') {
    // The nearest end of a scale that has shrunk is not what the user chose.
    if (content < Number(control.getAttribute('min')) || content > Number(control.getAttribute('max')))
      return;
    if (isSlider(widget)) widget.slideTo_(content);
    else if (isRating(widget)) widget.rate_(content);
  } else if (widget instanceof InputWidget) {
    control.value = String(content);
    if (isDraft) widget.doInput_();
    else widget.updateChange_();
  }
}

/** Uuids differ from one desktop to the next, so a control is known by its kind, the ids around it, and its row. */
function describe(widget: Widget, control: Control): string {
  const ids: string[] = [];
  for (let each = widget; each.parent; each = each.parent) if (each.id) ids.push(each.id);
  const heading = control.closest('tr, [role=row]')?.firstElementChild?.textContent;
  return JSON.stringify([widget.widgetName, ids, heading]);
}

/** A desktop's controls by name. Lookalikes are numbered, and their names hold only while there are as many. */
export function namedControls(desktop: Widget): Map<string, Widget> {
  const lookalikes = new Map<string, Widget[]>();
  for (const widget of descendantsOf(desktop)) {
    const control = controlOf(widget);
    const name = control && describe(widget, control);
    if (name && !lookalikes.get(name)?.push(widget)) lookalikes.set(name, [widget]);
  }
  return new Map(
    [...lookalikes].flatMap(([name, all]) =>
      all.map((widget, index) => [`${name} ${index} of ${all.length}`, widget] as const),
    ),
  );
}
