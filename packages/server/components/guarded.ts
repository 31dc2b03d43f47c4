import { getOwn } from '../../protocol/index.js';
import type { Component } from './component.js';
import { Peer } from './peer.js';
import { membersOf } from './properties.js';

/** The part of a component that says what a user can do with it. `events/admission` asks it for each event. */
export abstract class Guarded extends Peer {
  /** Accepts events for it and its descendants even while the server holds them hidden or disabled. */
  declare clientControlled?: boolean;
  /** @internal By event, the flag that lets a user cause it, such as `closable`. On the prototype. */
  declare permissions?: Readonly<Record<string, string>>;

  setClientControlled(controlled: boolean | string): void {
    this.clientControlled = String(controlled) === 'true';
  }

  /** Whether the user cannot see it or its descendants. A popup, which the browser shows, says no. */
  isConcealed(): boolean {
    return !membersOf(this)._visible;
  }

  /** @internal A popup has it: whether a user can have it open although what holds it is hidden. */
  canBeOpened?(tried: Set<Component>): boolean;

  /** Whether its descendants can be used above a modal window that does not hold them, as a popup's can. */
  floatsAboveModals(): boolean {
    return false;
  }

  /** Whether it is a window that keeps the user from all beneath it. */
  blocksInput(): boolean {
    return false;
  }

  /** Whether it takes this event even when it is hidden or disabled, as an open popup does that of its closing. */
  awaitsEvent(_name: string): boolean {
    return false;
  }

  /** What besides `disabled` bars the user from this event, as words that follow "it is", or `undefined` where nothing does. */
  restrictionOn(name: string): string | undefined {
    const permission = getOwn(this.permissions, name);
    if (permission && !membersOf(this)[`_${permission}`]) return `not ${permission}`;
    const edits = name === 'onChanging' || !!this.spec.events.get(name)?.state;
    return membersOf(this)._readonly === true && edits ? 'read-only' : undefined;
  }
}
