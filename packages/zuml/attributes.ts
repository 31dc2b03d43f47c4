import { didYouMean, quote } from '../protocol/index.js';
import { parseAnnotations } from './annotations.js';
import { isDeclaration, qualify, type Namespace, type Namespaces } from './namespaces.js';
import { MarkupError, type Place } from './source.js';
import type { Syntax } from './syntax.js';
import type { Guard, Loop } from './template.js';
import { HOLE, parseText, Text } from './text.js';
import type { XmlAttribute, XmlElement, XmlText } from './xml.js';

/** As XML asks of an attribute that is not code. */
export const onOneLine = (written: XmlText): XmlText => ({
  ...written,
  text: written.oneLine ?? written.text.replace(/[\n\t]/g, ' '),
});

/** An element's attributes, for a reader that takes those it knows and then deals with the rest. */
export class Attributes {
  /** Those without a prefix, or in the `zk` namespace. */
  private readonly plain = new Map<string, XmlAttribute>();
  readonly prefixed: [Namespace, string, XmlAttribute][] = [];

  constructor(
    readonly element: XmlElement,
    namespaces: Namespaces,
    private readonly syntax: Syntax,
  ) {
    for (const attribute of element.attributes) {
      if (isDeclaration(attribute.name)) continue;
      const [namespace, name] = qualify(attribute, namespaces);
      if (!namespace || namespace === 'zk' || namespace === 'zul') this.plain.set(name, attribute);
      else if (namespace !== 'schema') this.prefixed.push([namespace, name, attribute]);
    }
  }

  take(name: string): Text | undefined {
    const attribute = this.plain.get(name);
    this.plain.delete(name);
    return attribute && parseText(onOneLine(attribute.value), this.syntax);
  }

  /** The same for an attribute that may also be a binding, such as `test="@load(vm.ready)"`. */
  takeBindable(name: string): Text | undefined {
    const written = this.plain.get(name)?.value;
    const [annotation, extra] = (written && parseAnnotations(onOneLine(written), this.syntax)) ?? [];
    if (!annotation) return this.take(name);
    this.plain.delete(name);
    const { name: kind, value, args } = annotation;
    if (!value || extra || args.size || !/^(init|load|bind|ref)$/.test(kind))
      this.fail(`"${name}" takes one @load(…), @init(…) or @ref(…), with one argument.`, extra ?? annotation);
    return new Text(annotation, HOLE, [value], kind === 'init' ? undefined : kind === 'ref' ? kind : 'load');
  }

  require(name: string, text = this.take(name)): Text {
    return text ?? this.fail(`<${this.element.name}> needs the attribute "${name}".`);
  }

  /** The first of `allowed` is the default. */
  takeOneOf<T extends string>(name: string, allowed: readonly T[]): T {
    const given = this.take(name);
    const found = given ? allowed.find((word) => word === given.pattern.trim().toLowerCase()) : allowed[0];
    return found ?? this.fail(`"${name}" must be one of ${allowed.map(quote).join(', ')}.`, given);
  }

  takeGuard(): Guard | undefined {
    const [test, unless, items] = [
      this.takeBindable('if'),
      this.takeBindable('unless'),
      this.takeBindable('forEach'),
    ];
    const loop: Loop | undefined = items && {
      items: items.items(),
      begin: this.takeBindable('forEachBegin'),
      end: this.takeBindable('forEachEnd'),
      step: this.takeBindable('forEachStep'),
      names: ['each', 'forEachStatus'],
      mostTurns: this.syntax.loopTurns,
    };
    return (test ?? unless ?? loop) && { if: test, unless, loop };
  }

  /** What has not been taken. */
  rest(): ReadonlyMap<string, XmlAttribute> {
    return this.plain;
  }

  takeRest(mayBind = false): Map<string, Text> {
    const take = (name: string) => this.require(name, mayBind ? this.takeBindable(name) : this.take(name));
    const rest = new Map(Array.from(this.plain.keys(), (name) => [name, take(name)]));
    this.finish([]);
    return rest;
  }

  /** Refuses what has not been taken. */
  finish(known: readonly string[]): void {
    const [extra = this.prefixed[0]?.[2]] = this.plain.values();
    if (!extra) return;
    const hint = didYouMean(extra.name, [...known, 'if', 'unless', 'forEach']);
    this.fail(`<${this.element.name}> has no attribute "${extra.name}".${hint}`, extra);
  }

  fail(problem: string, place: Place = this.element): never {
    throw new MarkupError('bad-markup', place, problem);
  }
}
