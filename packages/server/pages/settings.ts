import { createHash } from 'node:crypto';
import {
  checkSettable,
  codeTemplateOf,
  domValue,
  fillCode,
  placed,
  propertyValue,
  type Setting,
  type Text,
} from '../../zuml/index.js';
import type { CodeSource } from '../client-code/client-code.js';
import type { Component } from '../components/component.js';
import { nameListener } from '../events/named-listeners.js';
import { InlineHandler } from './scripts/running.js';
import { scriptOf, type Script } from './scripts/script.js';
import type { Site } from './site.js';
import { hasSetter, isDynamic, unknownAttribute } from './vocabulary.js';

/** Handlers that need no local names, of which one serves all desktops. */
const sharedHandlers = new WeakMap<Setting, InlineHandler>();

export function handlerScript({ value }: Setting): Script {
  return scriptOf(value, { source: value.source, offset: value.offset, text: value.pattern }, 'handler');
}

function handlerOf(setting: Setting, site: Site): InlineHandler {
  if (site.locals) return new InlineHandler(handlerScript(setting), site.path, site.locals);
  let handler = sharedHandlers.get(setting);
  if (!handler) {
    const name = `${site.path}#${createHash('sha256').update(setting.value.pattern).digest('hex').slice(0, 16)}`;
    handler = nameListener(name, new InlineHandler(handlerScript(setting), site.path, undefined));
    sharedHandlers.set(setting, handler);
  }
  return handler;
}

/** Without a site, the values are left out: the code alone can be checked. */
export function clientCode(text: Text, site?: Site): CodeSource {
  if (!text.expressions.length) return text.pattern.trim();
  return site ? fillCode(text, site) : codeTemplateOf(text);
}

export const isScriptContent = ({ spec }: Component, name: string): boolean =>
  name === 'content' && spec.tags.includes('script');

function setProperty(component: Component, { name, value }: Setting, site: Site): void {
  checkSettable(component.spec, name);
  if (name === 'content' && isScriptContent(component, name))
    component.setProperty(name, clientCode(value, site));
  else if (hasSetter(component, name))
    component.setProperty(name, value.constant ?? propertyValue(component.spec, name, value, site));
  else if (isDynamic(component)) component.setDynamicProperty(name, value.evaluate(site));
  else throw unknownAttribute(component, component.spec.tag ?? component.spec.className, name);
}

/** `site` is the one inside the component. */
export function applySetting(setting: Setting, site: Site): void {
  const { role, name, value } = setting;
  const component = site.self!;
  try {
    if (role === 'property') setProperty(component, setting, site);
    else if (role === 'handler') component.addEventListener(name, handlerOf(setting, site));
    else if (role === 'listener') component.setWidgetListener(name, clientCode(value, site));
    else if (role === 'override') component.setWidgetOverride(name, clientCode(value, site));
    else if (role === 'widgetClass') component.setWidgetClass(value.evaluateText(site).trim());
    else
      component.setWidgetAttribute(
        name,
        /^on/i.test(name) ? clientCode(value, site) : domValue(name, value, site),
      );
  } catch (error) {
    throw placed(error, setting);
  }
}
