import { bindElement, buildRegion } from '../../bind/index.js';
import { getOwn } from '../../protocol/index.js';
import { childrenFor, CORE_FUNCTIONS, entriesOf, type Host } from '../../zuml/index.js';
import { create } from '../components/classes.js';
import type { Component } from '../engine/component.js';
import { formatFunction } from '../regional.js';
import { pageBinderOf } from './bindings.js';
import { nameScopeOf, recomposing, type Composition } from './composition.js';
import { buildSpecial, createComponent, finish, settingsOf } from './elements.js';
import { Labels } from './labels.js';
import { warnOfMisspeltName } from './misspelt-names.js';
import { runZscript, setAttributes } from './nodes.js';
import { applySetting } from './settings.js';
import { lookUp } from './variables.js';

const FUNCTIONS = {
  ...CORE_FUNCTIONS,
  l: Labels.getLabel,
  l2: Labels.getLabel,
  formatNumber: formatFunction('number'),
  formatDate: formatFunction('date'),
};

/** Lets the builder make the server's components. */
export const componentHost: Host<Component, Composition> = {
  javaScriptRules: false,

  lookUp: (name, context) =>
    lookUp(nameScopeOf(context), name)?.value ?? context.run.page.resolveFunction('', name),

  findFunction(prefix, name, { run: { page, file } }) {
    const isCore =
      prefix === 'c' ||
      file.directives.some((one) => one.name === 'taglib' && one.values.get('prefix')?.pattern === prefix);
    return page.resolveFunction(prefix, name) ?? (isCore ? getOwn<unknown>(FUNCTIONS, name) : undefined);
  },

  foundNothing(path, place, context) {
    if (context.run.page.desktop.webApp.development) warnOfMisspeltName(nameScopeOf(context), path, place);
  },

  specOf: (component) => component.spec,
  parentOf: (component) => component.parent,
  create: createComponent,
  createText: (text, bare) => (bare ? create('native', { text }) : create('label', { value: text })),

  insert(component, { run, self, slot }) {
    (self ?? run.page).insertBefore(component, slot?.before ?? null);
  },

  settingsOf,
  childrenOf: (component, element) => childrenFor(component.spec, element),
  set: applySetting,
  finish,
  buildSpecial,
  perform: (node, context) =>
    node.kind === 'zscript' ? runZscript(node, context) : setAttributes(node, context),

  bind: (component, element, context, content) =>
    bindElement(pageBinderOf(context.run.page.desktop), component, element, context, content),
  buildRegion: (region, context) => buildRegion(pageBinderOf(context.run.page.desktop), region, context),

  getTemplate: (owner, name, { page }) => (owner ?? page).getTemplate(name),

  setTemplate(owner, name, template, { page }) {
    if (owner) owner.setTemplate(name, template);
    else page.addTemplate(name, template);
  },

  nest(context, work) {
    const inner = recomposing(context);
    return inner.run.perform(work(inner));
  },

  *buildFile(path, { run, self: parent, slot, locals }, values) {
    const arg = values ? entriesOf(values) : run.arg;
    yield* run.files.expand(run.resolve(path), { page: run.page, parent, slot, locals, arg });
  },
};
