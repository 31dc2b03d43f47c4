import { quote, ZfuseError } from '../../protocol/index.js';
import {
  evaluate,
  evaluateAll,
  runSteps,
  type Locals,
  type Steps,
  type TemplateUse,
} from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import type { Page } from '../scopes/page.js';
import { Composition } from './composition.js';
import { entriesOf, type Arguments } from './entries.js';
import { resolvePath } from './page-files.js';
import { Site, type Slot } from './site.js';

/** Markup that can be made into components again and again, as for each row of a model. */
export interface Template {
  /** The attributes of `<template>` other than its name. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /**
   * Makes the components in `parent`, before `before` or else last, and returns the top ones. Expressions and
   * handlers see `variables`; `each` and `forEachStatus` also go by the names in `var` and `status`. The result
   * is a promise only where the markup awaits.
   */
  create(parent: Component | null, before?: Component | null, variables?: Arguments): Component[];
}

class MarkupTemplate implements Template {
  readonly parameters: Readonly<Record<string, unknown>>;

  constructor(
    private readonly node: TemplateUse,
    private readonly origin: Site,
  ) {
    this.parameters = evaluateAll(node.parameters, origin);
  }

  create(parent: Component | null, before: Component | null = null, variables?: Arguments): Component[] {
    const values = entriesOf(variables);
    const { var: item, status = this.parameters.varStatus } = this.parameters;
    if (item && 'each' in values) values[String(item)] = values.each;
    if ((status || item) && 'forEachStatus' in values)
      values[String(status ?? `${item}Status`)] = values.forEachStatus;
    const slot = { before, made: [] };
    const page = parent?.page ?? this.origin.page;
    const done = runSteps(this.expand(page, parent, slot, { values, outer: this.origin.locals }));
    return (done ? done.then(() => slot.made) : slot.made) as Component[];
  }

  *expand(page: Page, parent: Component | null, slot: Slot | undefined, locals: Locals): Steps {
    const { file, arg } = this.origin.composition;
    const site = new Site(new Composition(page, file, arg), parent, locals, slot);
    yield* site.composition.run(evaluate(this.node.children, site));
    const src = this.node.src?.evaluateText(site);
    if (src) yield* site.markup.expand(resolvePath(file.path, src), { page, parent, slot, arg, locals });
  }
}

export function defineTemplate(node: TemplateUse, site: Site): void {
  const [name, template] = [node.name?.evaluateText(site) ?? '', new MarkupTemplate(node, site)];
  if (site.self) site.self.setTemplate(name, template);
  else site.page.addTemplate(name, template);
}

function findTemplate(name: string, node: TemplateUse, site: Site): Template {
  for (const child of node.children)
    if (child.kind === 'template' && (child.name?.evaluateText(site) ?? '') === name)
      return new MarkupTemplate(child, site);
  for (let component = site.self; component; component = component.parent) {
    const template = component.getTemplate(name);
    if (template) return template;
  }
  const template = site.page.getTemplate(name);
  if (template) return template;
  throw new ZfuseError(
    'no-template',
    `There is no template ${quote(name)}. Define it earlier, in an element around this one.`,
  );
}

/** `<apply>` makes a template, a file or its own children, with its other attributes as variables. */
export function* applyTemplate(node: TemplateUse, site: Site): Steps {
  const values = evaluateAll(node.parameters, site);
  const { page, self: parent, slot } = site;
  const locals = { values, outer: site.locals };
  const [name, uri] = [node.name?.evaluateText(site), node.src?.evaluateText(site)];
  if (uri) {
    yield* site.markup.expand(resolvePath(site.path, uri), {
      page,
      parent,
      slot,
      locals,
      arg: entriesOf(values),
    });
  } else if (name || node.children.some((child) => child.kind === 'template' && !child.name)) {
    const template = findTemplate(name ?? '', node, site);
    if (template instanceof MarkupTemplate) yield* template.expand(page, parent, slot, locals);
    else for (const made of template.create(parent, slot?.before, values)) slot?.made.push(made);
  } else {
    yield* evaluate(
      node.children.filter(({ kind }) => kind !== 'template'),
      site.withLocals(locals),
    );
  }
}
