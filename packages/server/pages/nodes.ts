/** `<zscript>` and `<custom-attributes>`. */
import type { AttributesNode, ScriptNode, Steps, Text } from '../../zuml/index.js';
import { Scope } from '../engine/scope.js';
import { nameScopeOf, type PageContext } from './composition.js';
import { runScript } from './scripts/running.js';
import { scriptOf } from './scripts/script.js';

const SCOPES: Readonly<Record<string, number>> = {
  space: Scope.SPACE_SCOPE,
  page: Scope.PAGE_SCOPE,
  desktop: Scope.DESKTOP_SCOPE,
  session: Scope.SESSION_SCOPE,
  application: Scope.APPLICATION_SCOPE,
  request: Scope.REQUEST_SCOPE,
};

function entryOf(item: Text, context: PageContext): [string, unknown] {
  const [key = '', ...rest] = item.pattern.split('=');
  const [name, value] = item.pieces([key.trim(), rest.join('=').trim()]);
  return [name?.evaluateText(context) ?? '', rest.length ? value?.evaluate(context) : null];
}

export function setAttributes({ values, scope, composite }: AttributesNode, context: PageContext): void {
  for (const [name, text] of values) {
    let value: unknown;
    if (composite === 'none') value = text.evaluate(context);
    else if (composite === 'list') value = text.items().map((item) => item.evaluate(context));
    else value = new Map(text.items().map((item) => entryOf(item, context)));
    (context.self ?? context.run.page).setAttribute(name, value, SCOPES[scope]);
  }
}

export function* runZscript(node: ScriptNode, context: PageContext): Steps {
  const [{ run }, scope] = [context, nameScopeOf(context)];
  const steps = node.src
    ? run.files.runFile(run.resolve(node.src.evaluateText(context)), scope)
    : runScript(scriptOf(node, node.code, 'zscript'), run.file.path, scope);
  run.deferredScripts.push(steps);
  if (!node.deferred) yield* run.runDeferredScripts();
}
