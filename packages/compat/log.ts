/** `zk.log`, which writes into a box in the page as well as to the console. */
import { texts } from '../core/notices/texts.js';
import { attributes, html, parseElement, raise, Widget } from '../core/toolkit.js';

const BOX_STYLE =
  'inset:auto 8px 8px auto;display:grid;justify-items:end;gap:4px;margin:0;padding:4px;border:1px solid gray';

function describe(value: unknown, depth = 0): string {
  if (value instanceof Widget) return `${value.className}${value.id ? `$${value.id}` : ''}#${value.uuid}`;
  if (value instanceof Element) return `[${value.tagName}${value.id ? `#${value.id}` : ''}]`;
  if (depth > 2 || typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return `[${value.map((each) => describe(each, depth + 1)).join(', ')}]`;
  if (value.toString !== Object.prototype.toString && 'toString' in value) return String(value);
  return `{${Object.entries(value)
    .map(([name, each]) => `${name}: ${describe(each, depth + 1)}`)
    .join(', ')}}`;
}

function openBox(): HTMLElement | null {
  const box = parseElement(html`<div id="zk_logbox" class="z-log"${attributes({ style: BOX_STYLE })}>
    <button type="button" class="z-button">${texts.close}</button>
    <textarea id="zk_log" rows="10" aria-label="zk.log"${attributes({ style: 'width:min(30em,80vw)' })}></textarea>
  </div>`);
  box.querySelector('button')?.addEventListener('click', () => box.remove());
  document.body.append(box);
  raise(box);
  return box.querySelector('textarea');
}

export function log(...values: unknown[]): void {
  const line = values.map((value) => describe(value)).join(', ');
  function write(): void {
    const area = document.getElementById('zk_log') ?? openBox();
    if (!(area instanceof HTMLTextAreaElement)) return;
    area.value += `${line}\n`;
    area.scrollTop = area.scrollHeight;
  }
  console.log('%s', ...values);
  if (document.body) write();
  else addEventListener('DOMContentLoaded', write, { once: true });
}
