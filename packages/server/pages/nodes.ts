import { ZfuseError } from '../../protocol/index.js';
import type { ActiveNode, AttributesNode, ScriptNode, Steps, Text, TextNode } from '../../zuml/index.js';
import { Scope } from '../scopes/scope.js';
import { Label, Native } from '../generated/index.generated.js';
import { buildElement } from './elements.js';
import { resolvePath } from './page-files.js';
import { runScript } from './scripts/running.js';
import { scriptOf } from './scripts/script.js';
import { applySetting } from './settings.js';
import type { Site } from './site.js';
import { applyTemplate, defineTemplate } from './templates.js';

const SCOPES: Readonly<Record<string, number>> = {
  space: Scope.SPACE_SCOPE,
  page: Scope.PAGE_SCOPE,
  desktop: Scope.DESKTOP_SCOPE,
  session: Scope.SESSION_SCOPE,
  application: Scope.APPLICATION_SCOPE,
  request: Scope.REQUEST_SCOPE,
};

function addText({ value, bare }: TextNode, site: Site): void {
  const text = value.evaluateText(site);
  site.add(bare ? new Native({ text }) : new Label(text));
}

function entryOf(item: Text, site: Site): [string, unknown] {
  const [key = '', ...rest] = item.pattern.split('=');
  const [name, value] = item.pieces([key.trim(), rest.join('=').trim()]);
  return [name!.evaluateText(site), rest.length ? value!.evaluate(site) : null];
}

function setAttributes({ values, scope, composite }: AttributesNode, site: Site): void {
  for (const [name, text] of values) {
    let value: unknown;
    if (composite === 'none') value = text.evaluate(site);
    else if (composite === 'list') value = text.items().map((item) => item.evaluate(site));
    else value = new Map(text.items().map((item) => entryOf(item, site)));
    (site.self ?? site.page).setAttribute(name, value, SCOPES[scope]);
  }
}

function* zscript(node: ScriptNode, site: Site): Steps {
  const { deferredScripts } = site.composition;
  const src = node.src && resolvePath(site.path, node.src.evaluateText(site));
  const steps = src
    ? site.markup.runFile(src, site)
    : runScript(scriptOf(node, node.code, 'zscript'), site.path, site);
  deferredScripts.push(steps);
  if (!node.deferred) yield* site.composition.runDeferredScripts();
}

/** Does what a node says, at a site. */
export function buildNode(node: ActiveNode, site: Site): Steps | void {
  switch (node.kind) {
    case 'element':
      return buildElement(node, site);
    case 'text':
      return addText(node, site);
    case 'setting':
      if (!site.self) throw new ZfuseError('bad-markup', '<attribute> belongs inside a widget.');
      return applySetting(node, site);
    case 'zscript':
      return zscript(node, site);
    case 'custom-attributes':
      return setAttributes(node, site);
    case 'template':
      return defineTemplate(node, site);
    case 'apply':
      return applyTemplate(node, site);
  }
}
