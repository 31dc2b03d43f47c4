import type { Command } from '../../protocol/index.js';
import type { Display, Drawable } from './drawable.js';
import { renderNode } from './render.js';

interface Step {
  command: Command;
  /** For a removal, what held the widget. */
  from: Drawable | null;
}

function nearestIn(set: ReadonlySet<Drawable>, start: Drawable | null): Drawable | null {
  if (!set.size) return null;
  let component = start;
  while (component && !set.has(component)) component = component.holder;
  return component;
}

/**
 * How the tree differs from the browser's. A move is a removal and an addition. Each note costs the depth
 * of its component, and never the size of the page.
 */
export class TreeChanges {
  /** Tops of subtrees that the browser lacks in their present place. */
  private readonly added = new Set<Drawable>();
  private readonly invalidated = new Set<Drawable>();
  /** Attached with a uuid that the browser may still have elsewhere. */
  private readonly returned = new Set<Drawable>();
  /** Widgets that stay, in another place among their siblings. */
  private readonly reordered = new Set<Drawable>();
  /** Removals and changes of uuid, each valid after those before it. */
  private readonly steps: Step[] = [];
  private renamed = false;

  constructor(private readonly desktop: Display) {}

  add(component: Drawable): void {
    this.added.add(component);
  }

  reorder(component: Drawable): void {
    this.reordered.add(component);
  }

  noteReturn(component: Drawable): void {
    this.returned.add(component);
  }

  /** Call it while the component is still in its place. */
  remove(component: Drawable): void {
    if (!nearestIn(this.added, component))
      this.steps.push({ command: ['rm', component.uuid], from: component.holder });
    this.added.delete(component);
  }

  rename(component: Drawable, oldUuid: string): void {
    this.renamed = true;
    if (!nearestIn(this.added, component))
      this.steps.push({ command: ['uuid', oldUuid, component.uuid], from: null });
  }

  invalidate(component: Drawable): void {
    this.invalidated.add(component);
  }

  isInvalidated(component: Drawable): boolean {
    return this.invalidated.has(component);
  }

  get size(): number {
    return this.added.size + this.invalidated.size + this.returned.size + this.reordered.size;
  }

  /** Forgets the components that have left. One that comes back is noted anew. */
  prune(): void {
    for (const set of [this.added, this.invalidated, this.returned, this.reordered])
      for (const component of set) if (component.desktop !== this.desktop) set.delete(component);
  }

  /** Whether the component's present widget outlives this reply. */
  keepsWidget(component: Drawable): boolean {
    return !this.losesWidget(component) && !nearestIn(this.invalidated, component);
  }

  commands(): Command[] {
    const redrawn = new Set([...this.invalidated].filter((one) => !this.added.has(one) && this.isTop(one)));
    // No uuid may exist twice in the browser. So a redraw that receives moved widgets comes after the redraws that drop them.
    const receivers = new Set([...this.returned].flatMap((one) => nearestIn(redrawn, one) ?? []));
    const isCovered = ({ from }: Step) =>
      from && (this.losesWidget(from) || (receivers.size < 2 && nearestIn(redrawn, from)));
    const commands = this.steps
      .filter((step) => this.renamed || !isCovered(step))
      .map((step) => step.command);
    for (const one of [...redrawn].sort((a, b) => +receivers.has(a) - +receivers.has(b)))
      commands.push(['outer', one.uuid, renderNode(one)]);
    for (const command of this.moves()) commands.push(command);
    const sent = new Set<Drawable>();
    for (const one of this.added)
      if (!sent.has(one) && this.isTop(one)) commands.push(this.addRun(one, sent));
    return commands;
  }

  /** Each widget goes before the next sibling that the browser has, which so must be in its own place by then. */
  private *moves(): Iterable<Command> {
    const waiting = new Set([...this.reordered].filter((one) => !this.added.has(one) && this.isTop(one)));
    for (const first of waiting) {
      const run: Drawable[] = [];
      let next: Drawable | null = first;
      for (; next && (this.added.has(next) || waiting.delete(next)); next = next.nextLink)
        if (!this.added.has(next)) run.push(next);
      for (const one of run) yield ['move', one.uuid, next?.uuid ?? null];
    }
  }

  private losesWidget(component: Drawable): boolean {
    return component.desktop !== this.desktop || !!nearestIn(this.added, component);
  }

  private isTop(component: Drawable): boolean {
    const { holder } = component;
    return component.desktop === this.desktop && (!holder || this.keepsWidget(holder));
  }

  /** One command for all the new siblings around `member`. */
  private addRun(member: Drawable, sent: Set<Drawable>): Command {
    let next: Drawable | null = member;
    while (next.previousSibling && this.added.has(next.previousSibling)) next = next.previousSibling;
    const command: Command = ['addChd', (member.holder ?? member.page!).uuid];
    for (; next && this.added.has(next); next = next.nextLink) {
      sent.add(next);
      command.push(renderNode(next));
    }
    if (next) command.splice(0, 2, 'addBfr', next.uuid);
    return command;
  }
}
