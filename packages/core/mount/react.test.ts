import { readFileSync } from 'node:fs';
import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collectErrors } from '../../widgets/testing/page.js';
import { defineMountElement } from '../index.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const json = { widget: 'button', label: 'Save' };

/** The component that the manual gives. */
// oxlint-disable-next-line no-new-func -- it runs the text of the manual
const Mount = new Function(
  '{ useRef, useEffect, createElement }',
  `return ${/^function Mount[^]*?^}/m
    .exec(readFileSync('docs/frameworks.md', 'utf8'))[0]
    .replace('<zk-mount ref={ref} />', "createElement('zk-mount', { ref })")}`,
)(React);

function hydrate(element) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(element);
  const root = hydrateRoot(host, element);
  onTestFinished(() => (root.unmount(), host.remove()));
  return host;
}

test('an element that is defined late names the attribute that React wrote, and the component of the manual works', async () => {
  const errors = collectErrors();
  const wrong = document.body.appendChild(document.createElement('zk-mount'));
  wrong.setAttribute('json', String(json));
  const host = hydrate(React.createElement(Mount, { json }));
  await eventually(() => expect(host.firstChild.json).toBe(json));
  defineMountElement();
  await eventually(() => expect(host.textContent).toBe('Save'));
  expect(errors.splice(0).map(({ code }) => code)).toEqual(['json-attribute']);
  wrong.remove();
});

test('a hydrated element says why it is empty, and the component of the manual shows and hears its widgets', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  defineMountElement();
  const save = vi.fn();
  hydrate(React.createElement('zk-mount', { json }));
  const host = hydrate(React.createElement(Mount, { json, on: { 'zk-click': save } }));
  await eventually(() => host.querySelector('button').click());
  expect(save).toHaveBeenCalledOnce();
  await eventually(() => expect(warn.mock.calls).toEqual([[expect.stringContaining('server rendering')]]));
});
