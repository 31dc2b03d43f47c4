/** What a widget with the property `upload` and the event `onUpload` calls. */
import { attempt, html, onceUnbound, parseElement, report, type Widget } from '../../core/toolkit.js';
import { parseUpload } from '../../values/index.js';
import { uploadFiles } from './batch.js';
import type { Uploader } from './optional.js';

const inputs = new WeakMap<Widget, HTMLInputElement>();

function removeInput(widget: Widget): void {
  inputs.get(widget)?.remove();
  inputs.delete(widget);
}

/** It lies outside the widget, since a button may hold no input, and a sibling would upset layouts. */
function addInput(widget: Uploader): HTMLInputElement {
  const input = parseElement<HTMLInputElement>(html`<input type="file" class="z-upload-input" hidden>`);
  const { desktop, uuid } = widget;
  input.addEventListener('change', () => {
    const [files, settings] = [[...(input.files ?? [])], parseUpload(widget.getUpload())];
    // Else choosing the same file again would be no change.
    input.value = '';
    if (settings && desktop) uploadFiles(desktop, uuid, files, settings).catch(report);
  });
  document.body.append(input);
  inputs.set(widget, input);
  onceUnbound(widget, () => removeInput(widget));
  return input;
}

/** Keeps the widget's file input in step with its `upload`. Call it after each paint. */
export function prepareUpload(widget: Uploader): void {
  if (!widget.getUpload()) return removeInput(widget);
  attempt(() => {
    const settings = parseUpload(widget.getUpload());
    if (!settings) return removeInput(widget);
    const input = inputs.get(widget) ?? addInput(widget);
    Object.assign(input, { multiple: !!settings.multiple, accept: settings.accept ?? '' });
  });
}

/** Opens the browser's file dialog, if the widget uploads. Call it during the user's click. */
export function chooseFiles(widget: Uploader): void {
  inputs.get(widget)?.click();
}
