import { attributes, html, type Attributes, type Markup } from '../../core/toolkit.js';
import { message, type MessageKey } from '../../values/index.js';

/** A small button of a header, which shows the mark of its `action` and is named for it. */
export function toolButton(id: string, classes: string, action: MessageKey, more?: Attributes): Markup {
  const label = message(action);
  const own = { id, class: `${classes} z-tool z-tool-${action}`, title: label, 'aria-label': label };
  return html`<button type="button"${attributes({ ...own, ...more })}></button>`;
}
