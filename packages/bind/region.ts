/** A stretch of a parent's children that is built again in parts. It has no node of its own, not even when it is empty. */
import type { BuildContext, Slot, Steps } from '../zuml/index.js';
import type { BindHost } from './host.js';
import { matchKeys, unmoved } from './keyed.js';
import { haveSameItems } from './watching/contents.js';

/** What a part is to show. */
export interface PartSpec<Node> {
  /** A part continues the one that had the same item and variant. */
  readonly item: unknown;
  readonly variant?: readonly unknown[];
  /** Its loop status. A part that continues another writes the values into that one's. */
  readonly status?: object;
  build(context: BuildContext<Node>): Steps;
}

/** What tells one state of a region from another. */
export function signatureOf<Node>(parts: readonly PartSpec<Node>[]): unknown[] {
  const signature: unknown[] = [];
  for (const { item, variant = [] } of parts) signature.push(item, ...variant);
  return signature;
}

/** A run of siblings, among which regions keep their places. */
class Run<Node> implements Slot<Node> {
  made: Node[] = [];
  isRemoved = false;
  /** Each with the number of `made` nodes before it. */
  private regions: [position: number, Region<Node>][] | undefined;

  constructor(
    public before: Node | null,
    /** The region that it is a part of. Without one, it is the start of its parent's children. */
    readonly owner?: Region<Node>,
  ) {}

  addRegion(region: Region<Node>): void {
    (this.regions ??= []).push([this.made.length, region]);
  }

  /** Its nodes and regions in order, up to `end`. */
  entries(end?: Region<Node>): (Node | Region<Node>)[] {
    if (!this.regions) return this.made;
    const entries: (Node | Region<Node>)[] = [];
    let next = 0;
    for (const [position, region] of this.regions) {
      for (const node of this.made.slice(next, (next = position))) entries.push(node);
      if (region === end) return entries;
      entries.push(region);
    }
    return entries.concat(this.made.slice(next));
  }
}

class Part<Node> extends Run<Node> {
  constructor(
    before: Node | null,
    owner: Region<Node>,
    readonly item: unknown,
    readonly variant: readonly unknown[] | undefined,
    readonly status: object | undefined,
  ) {
    super(before, owner);
  }
}

/** By parent: its children up to the last region that lies in no other. */
const outerRuns = new WeakMap<object, unknown>();

/** Ends the regions among a parent's children. Call it when all of those are replaced, as by an include's next file. */
export function endRegionsIn(parent: object): void {
  const run = outerRuns.get(parent);
  if (run instanceof Run) run.isRemoved = true;
  outerRuns.delete(parent);
}

export class Region<Node> {
  private parts: Part<Node>[] = [];
  private readonly run: Run<Node>;
  private isFilled = false;

  /** It lies at the place of `context`, inside `parent`. */
  constructor(
    private readonly host: BindHost<Node>,
    private readonly parent: Node & object,
    private readonly context: BuildContext<Node>,
  ) {
    this.run = context.slot instanceof Run ? context.slot : this.outerRun();
    this.run.addRegion(this);
  }

  /** It lay in a part that has gone. Its parent may well be in the page still. */
  get isRemoved(): boolean {
    return this.run.isRemoved || !!this.run.owner?.isRemoved;
  }

  /** The nodes of each part, with its item. */
  *rows(): Iterable<readonly [Node, unknown]> {
    for (const part of this.parts) for (const node of this.nodesOf(part.entries())) yield [node, part.item];
  }

  nodes(): Node[] {
    return this.parts.flatMap((part) => this.nodesOf(part.entries()));
  }

  show(specs: readonly PartSpec<Node>[]): Steps {
    const isFirst = !this.isFilled;
    this.isFilled = true;
    return isFirst ? this.fill(specs) : this.update(specs);
  }

  /** Makes its first parts, while the page around it is being built. */
  private *fill(specs: readonly PartSpec<Node>[]): Steps {
    const { slot } = this.context;
    for (const spec of specs) yield* this.add(spec, slot?.before ?? null, this.parts);
    if (slot && !(slot instanceof Run)) for (const node of this.nodes()) slot.made.push(node);
  }

  private *update(specs: readonly PartSpec<Node>[]): Steps {
    const { host, parent, parts: old } = this;
    const matches = matchKeys(
      old.map(({ item }) => item),
      specs.map(({ item }) => item),
    ).map((index, at) => (haveSameItems(old[index]?.variant ?? [], specs[at]?.variant ?? []) ? index : -1));
    const [kept, staying] = [new Set(matches), unmoved(matches)];
    for (const [index, part] of old.entries()) if (!kept.has(index)) this.remove(part);

    let last = this.nodeBefore();
    const next = () => (last ? host.nextSibling(last) : host.firstChild(parent));
    const parts: Part<Node>[] = (this.parts = []);
    const failures: unknown[] = [];
    for (const [at, spec] of specs.entries()) {
      const index = matches[at] ?? -1;
      const part = old[index];
      if (part) {
        parts.push(part);
        if (part.status) Object.assign(part.status, spec.status);
      } else {
        try {
          // The run that built the page has ended, and with it what `fulfill` and deferred scripts wait for.
          yield* this.add({ ...spec, build: (at) => at.host.nest(at, spec.build) }, next(), parts);
        } catch (error) {
          // The other parts still take their places.
          failures.push(error);
          continue;
        }
      }
      for (const node of this.nodesOf(parts.at(-1)?.entries() ?? [])) {
        if (part && !staying.has(index) && node !== next()) host.move(node, next());
        last = node;
      }
    }
    if (failures.length) throw failures[0];
  }

  private *add(
    { item, variant, status, build }: PartSpec<Node>,
    before: Node | null,
    parts: Part<Node>[],
  ): Steps {
    const part = new Part(before, this, item, variant, status);
    try {
      yield* build(this.context.inside(this.parent, part));
      parts.push(part);
    } catch (error) {
      this.remove(part);
      throw error;
    } finally {
      part.before = null;
      // An array that has grown has room for 17 entries, and most parts have one.
      part.made = part.made.slice();
    }
  }

  private remove(part: Part<Node>): void {
    part.isRemoved = true;
    for (const node of this.nodesOf(part.entries())) this.host.remove(node);
  }

  /** The app's code may have taken a node away, as a window's close button does. */
  private nodesOf(entries: readonly (Node | Region<Node>)[]): Node[] {
    return entries.flatMap((entry) => {
      if (entry instanceof Region) return entry.nodes();
      return this.context.host.parentOf(entry) === this.parent ? [entry] : [];
    });
  }

  /** The sibling after which its nodes go, or `undefined` where they come first. */
  private nodeBefore(): Node | undefined {
    const { run } = this;
    const lastOf = (entries: readonly (Node | Region<Node>)[]) => {
      for (let index = entries.length - 1; index >= 0; index--) {
        const node = this.nodesOf(entries.slice(index, index + 1)).at(-1);
        if (node) return node;
      }
      return undefined;
    };
    let node = lastOf(run.entries(this));
    const { owner } = run;
    if (node || !owner) return node;
    for (let index = owner.parts.findIndex((part) => part === run) - 1; index >= 0 && !node; index--)
      node = lastOf(owner.parts[index]?.entries() ?? []);
    return node ?? owner.nodeBefore();
  }

  /** Records the siblings that were built before it, so that it finds its place again whichever of them are left. */
  private outerRun(): Run<Node> {
    const { host, parent } = this;
    const end = this.context.slot?.before ?? null;
    const known = outerRuns.get(parent);
    // A region that is put before other children cannot join the list, which only grows at its end.
    const run: Run<Node> = known instanceof Run && !end ? known : new Run(null);
    if (!end) outerRuns.set(parent, run);
    const last = run.entries().findLast((entry) => this.nodesOf([entry]).length);
    const start = last && this.nodesOf([last]).at(-1);
    for (let node = start ? host.nextSibling(start) : host.firstChild(parent); node && node !== end;) {
      run.made.push(node);
      node = host.nextSibling(node);
    }
    return run;
  }
}
