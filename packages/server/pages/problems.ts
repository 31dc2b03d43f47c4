import { checkFits, namesItems, planOf, takesBoundModel } from '../../bind/index.js';
import { childProblem, eventProblem } from '../../catalog/index.js';
import { ZfuseError } from '../../protocol/index.js';
import {
  checkSettable,
  childrenFor,
  placed,
  type ElementNode,
  type MarkupError,
  type Place,
  type Setting,
  type TemplateNode,
} from '../../zuml/index.js';
import { ClientCode } from '../client-code/client-code.js';
import type { Component } from '../engine/component.js';
import type { Limits } from '../limits.js';
import { nestedTooDeeply } from '../updates/render.js';
import type { PageDefinition } from './page-definition.js';
import { scriptOf } from './scripts/script.js';
import { clientCode, handlerScript } from './settings.js';
import { classOfTag, hasSetter, isDynamic, unknownAttribute } from './vocabulary.js';

/** What is known of the element around a node. */
interface Surroundings {
  /** Stands for its component, where the class is known without running the page. */
  readonly sample?: Component;
  readonly tag?: string;
  /** The ids of the ID space. Those of elements that may be left out are not counted. */
  readonly ids?: Set<string>;
  /** How many widgets lie around the node, of those that are drawn with it. */
  readonly depth: number;
}

/** Failures that say only that the component is on no page, and has no children yet. */
const NEEDS_PAGE = /^(no-execution|not-attached|no-fellow|no-scope|out-of-range)$/;

class Inspection {
  readonly problems: MarkupError[] = [];

  constructor(
    private readonly file: PageDefinition,
    private readonly limits: Limits,
    private readonly triesValues: boolean,
  ) {}

  nodes(nodes: readonly TemplateNode[], outer: Surroundings): void {
    for (const node of nodes) {
      const around = node.guard ? { ...outer, ids: undefined } : outer;
      if ((node.kind === 'element' || node.kind === 'text') && around.depth >= this.limits.widgetDepth)
        this.problems.push(placed(nestedTooDeeply(this.limits, 'here'), node));
      else if (node.kind === 'element') this.element(node, around);
      else if (node.kind === 'setting') this.setting(node, around);
      else if (node.kind === 'text')
        this.attempt(node, () => this.fits(around.sample, node.bare ? 'native' : 'label'));
      else if (node.kind === 'zscript') this.attempt(node, () => scriptOf(node, node.code, 'zscript'));
      else if (node.kind === 'region') this.nodes(node.children, { ...around, ids: undefined });
      else if (node.kind === 'group') this.nodes(node.children, around);
      else if (node.kind === 'choice')
        this.nodes(
          node.branches.map(({ body }) => body),
          { ...around, ids: undefined },
        );
      else if (node.kind !== 'custom-attributes') this.nodes(node.children, { depth: 0 });
    }
  }

  private attempt<T>(place: Place, check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof ZfuseError && NEEDS_PAGE.test(error.code)))
        this.problems.push(placed(error, place));
      return undefined;
    }
  }

  private fits(parent: Component | undefined, tag: string): void {
    const { spec }: Component = classOfTag(tag, this.file).prototype;
    const problem = parent && childProblem(parent.spec, spec, () => false);
    if (problem) throw new ZfuseError('wrong-child', problem);
  }

  private element(node: ElementNode, around: Surroundings): void {
    const definition = this.file.components.get(node.tag);
    const tag = definition?.extends ?? node.tag;
    const isKnown = !node.use && !definition?.class && !definition?.inline;
    const type = isKnown ? this.attempt(node, () => classOfTag(tag, this.file)) : undefined;
    const sample: Component | undefined = type && (this.triesValues ? new type() : type.prototype);
    // A parent's class may put a child where it belongs, so the page itself has the last word.
    if (type && this.triesValues) this.attempt(node, () => this.fits(around.sample, tag));
    const inner = {
      sample,
      tag: node.tag,
      ids: !sample || sample.spec.idSpace ? new Set<string>() : around.ids,
      depth: node.fulfill?.triggers.length ? 0 : around.depth + 1,
    };
    for (const setting of [...(definition?.settings ?? []), ...node.settings]) this.setting(setting, inner);
    if (node.bindings) this.bindings(node, inner);

    const id = node.settings.find(({ role, name }) => role === 'property' && name === 'id');
    this.attempt(id ?? node, () => {
      const name = sample && !node.composers && id?.value.constant;
      if (name && around.ids?.has(name))
        throw new ZfuseError('duplicate-id', `The id "${name}" is taken in this ID space.`);
      if (name) around.ids?.add(name);
    });
    this.nodes(sample ? childrenFor(sample.spec, node) : node.children, inner);
  }

  private bindings(node: ElementNode, around: Surroundings): void {
    const plan = this.attempt(node, () => planOf(node));
    const { sample, tag = '' } = around;
    if (!plan || !sample) return;
    for (const { setting } of plan.events) this.eventName(setting, around);
    for (const attribute of [...plan.properties, ...plan.lists, ...plan.selections]) {
      const { role, name } = attribute.setting;
      this.attempt(attribute.setting, () => {
        checkFits(attribute, sample.spec);
        const isOfBinder =
          name === 'children' || namesItems(name) || (name === 'model' && takesBoundModel(sample.spec.tags));
        if (role === 'property' && !isOfBinder && !hasSetter(sample, name) && !isDynamic(sample))
          throw unknownAttribute(sample, tag, name);
      });
    }
  }

  private eventName(setting: Setting, { sample, tag }: Pick<Surroundings, 'sample' | 'tag'>): void {
    const slip = this.triesValues && sample && eventProblem(sample.spec, setting.name);
    if (slip) this.problems.push(placed(new ZfuseError('unknown-event', `<${tag}>: ${slip}`), setting));
  }

  private setting(setting: Setting, { sample, tag = '' }: Surroundings): void {
    const { role, name, value } = setting;
    if (role === 'handler' || role === 'listener') this.eventName(setting, { sample, tag });
    this.attempt(setting, () => {
      if (role === 'handler') return handlerScript(setting);
      const isListener = role === 'listener' || (role === 'dom' && /^on/i.test(name));
      const isScript = role === 'property' && sample?.spec.properties.get(name)?.script;
      const kind = isListener
        ? 'listener'
        : isScript
          ? 'script'
          : role === 'override'
            ? 'expression'
            : undefined;
      if (kind) return value.pattern.trim() && new ClientCode(kind, clientCode(value));
      if (role !== 'property' || !sample) return undefined;
      checkSettable(sample.spec, name);
      if (!hasSetter(sample, name)) {
        if (isDynamic(sample)) return undefined;
        throw unknownAttribute(sample, tag, name);
      }
      // Only declared properties are tried: another setter may need the children, or a page.
      const isTried = this.triesValues && value.constant !== undefined && sample.spec.properties.has(name);
      return isTried && sample.setProperty(name, value.constant);
    });
  }
}

/**
 * What is wrong with a page, as far as that shows without running it. With `triesValues`, constant attributes
 * are also set on sample components, which a page that is about to run will do anyway, and
 * what looks like a typo in an event's name is listed.
 */
export function problemsOf(file: PageDefinition, limits: Limits, triesValues = false): MarkupError[] {
  const inspection = new Inspection(file, limits, triesValues);
  inspection.nodes(file.children, { ids: new Set(), depth: 0 });
  return inspection.problems;
}
