import { wakeFor } from '../widget/dormant.js';
import { boundWidgets, widgetOfId } from '../widget/lookup.js';
import type { Widget } from '../widget/widget.js';
import {
  loneIdStep,
  stepsOf,
  translate,
  WIDGET_PSEUDO,
  widgetTest,
  type Step,
  type WidgetTest,
} from './selector-syntax.js';

/** jQuery's selector engine. Every method that takes a selector comes through these three functions. */
interface Engine {
  (selector: string, context?: Node | null, results?: Element[] | null, seed?: Element[]): Element[];
  matchesSelector(element: Element, selector: string): boolean;
}

function passes(widget: Widget, { kind, name, properties }: WidgetTest): boolean {
  return (
    (kind === '$' ? widget.id === name : widget.hasName_(name)) &&
    properties.every(([key, value]) => String(widget.get(key) ?? widget.$n()?.getAttribute(key)) === value)
  );
}

/** A widget that draws no node of its own shares that of its child. */
function matches(element: Element, test: WidgetTest): boolean {
  for (let widget = widgetOfId(element.id); widget?.$n() === element; widget = widget.parent) {
    if (passes(widget, test)) return true;
  }
  return false;
}

function isRelated(element: Element, combinator: string, to: Set<Node>): boolean {
  const direction = combinator === '+' || combinator === '~' ? 'previousElementSibling' : 'parentNode';
  const once = combinator === '+' || combinator === '>';
  for (let node = element[direction]; node; node = once ? null : (node as Element)[direction]) {
    if (to.has(node)) return true;
  }
  return false;
}

/** Teaches a jQuery `$id` and `@name`. Their candidates come from the index of bound widgets. */
export function addWidgetSelectors(jQuery: JQueryStatic): void {
  const holder = jQuery as unknown as { find: Engine };
  const { find } = holder;
  const { matchesSelector } = find;
  const filter = (selector: string, elements: Element[]) =>
    selector && elements.length ? find(selector, null, null, elements) : elements;

  function advance(from: Node[], { combinator, compound, positional, widget }: Step): Element[] {
    let found: Element[];
    if (widget) {
      const origins = new Set(from);
      const nodes = [...boundWidgets(widget.kind, widget.name)].flatMap((each) => each.$n() ?? []);
      found = filter(
        compound,
        nodes.filter((node) => isRelated(node, combinator, origins)),
      );
    } else found = from.flatMap((origin) => find(`${combinator} ${compound || '*'}`, origin));
    return filter(positional, jQuery.uniqueSort(found));
  }

  function findWithWidgets(
    selector: string,
    context?: Node | null,
    results?: Element[] | null,
    seed?: Element[],
  ) {
    const lone = !seed && typeof selector === 'string' && loneIdStep(selector);
    if (lone) return jQuery.merge(results ?? [], advance([context ?? document], lone));
    if (!seed && !/^@[\w-]+$/.test(selector)) wakeFor();
    const translated = typeof selector === 'string' ? translate(selector) : selector;
    if (seed || translated === selector) return find(translated, context, results, seed);
    const groups = stepsOf(translated).map((steps) =>
      steps.reduce(advance, [context ?? document] as Element[]),
    );
    const found = groups.length > 1 ? jQuery.uniqueSort(groups.flat()) : groups.flat();
    return jQuery.merge(results ?? [], found);
  }

  const { pseudos, createPseudo } = jQuery.expr as unknown as {
    pseudos: Record<string, unknown>;
    createPseudo(make: (argument: string) => (element: Element) => boolean): unknown;
  };
  pseudos[WIDGET_PSEUDO] = createPseudo((argument) => {
    const test = widgetTest(argument);
    return (element) => matches(element, test);
  });
  holder.find = Object.assign(findWithWidgets, find, {
    matches: (selector: string, elements: Element[]) => find(translate(selector), null, null, elements),
    matchesSelector: (element: Element, selector: string) => matchesSelector(element, translate(selector)),
  });
}
