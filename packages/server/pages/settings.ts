import { createHash } from 'node:crypto';
import {
  checkSettable,
  codeTemplateOf,
  domValue,
  fillCode,
  propertyValue,
  type Setting,
  type Text,
} from '../../zuml/index.js';
import type { CodeSource } from '../client-code/client-code.js';
import { nameListener } from '../components/named-listeners.js';
import type { Component } from '../engine/component.js';
import type { PageContext } from './composition.js';
import { InlineHandler } from './scripts/running.js';
import { scriptOf, type Script } from './scripts/script.js';
import { hasSetter, isDynamic, unknownAttribute } from './vocabulary.js';

/** Handlers that need no local names, of which one serves all desktops. */
const sharedHandlers = new WeakMap<Setting, InlineHandler>();

export function handlerScript({ value }: Setting): Script {
  return scriptOf(value, { source: value.source, offset: value.offset, text: value.pattern }, 'handler');
}

function handlerOf(setting: Setting, context: PageContext): InlineHandler {
  if (context.locals) return new InlineHandler(handlerScript(setting), context.run.file.path, context.locals);
  let handler = sharedHandlers.get(setting);
  if (!handler) {
    const name = `${context.run.file.path}#${createHash('sha256').update(setting.value.pattern).digest('hex').slice(0, 16)}`;
    handler = nameListener(name, new InlineHandler(handlerScript(setting), context.run.file.path, undefined));
    sharedHandlers.set(setting, handler);
  }
  return handler;
}

/** Without a context, the values are left out: the code alone can be checked. */
export function clientCode(text: Text, context?: PageContext): CodeSource {
  if (!text.expressions.length) return text.pattern.trim();
  return context ? fillCode(text, context) : codeTemplateOf(text);
}

function setProperty(component: Component, { name, value }: Setting, context: PageContext): void {
  const property = component.spec.properties.get(name);
  if (property?.managed) checkSettable(component.spec, name);
  if (property?.script) component.setProperty(name, clientCode(value, context));
  else if (property || hasSetter(component, name))
    component.setProperty(name, value.constant ?? propertyValue(component.spec, name, value, context));
  else if (isDynamic(component)) component.setDynamicProperty(name, value.evaluate(context));
  else throw unknownAttribute(component, component.spec.tag ?? component.spec.className, name);
}

/** `context` is the one inside the component. */
export function applySetting(component: Component, setting: Setting, context: PageContext): void {
  const { role, name, value } = setting;
  if (role === 'property') setProperty(component, setting, context);
  else if (role === 'handler') component.addEventListener(name, handlerOf(setting, context));
  else if (role === 'listener') component.setWidgetListener(name, clientCode(value, context));
  else if (role === 'override') component.setWidgetOverride(name, clientCode(value, context));
  else if (role === 'widgetClass') component.setWidgetClass(value.evaluateText(context).trim());
  else
    component.setWidgetAttribute(
      name,
      /^on/i.test(name) ? clientCode(value, context) : domValue(name, value, context),
    );
}
