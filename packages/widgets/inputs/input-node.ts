import { notInPage } from '../../core/toolkit.js';

/** The `<input>` or `<textarea>` of a field that is in the page. */
export function inputOf<Control>(field: { widgetName: string; getInputNode(): Control | null }): Control {
  return field.getInputNode() ?? notInPage(field);
}
