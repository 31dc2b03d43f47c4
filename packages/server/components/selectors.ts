import type { Component } from '../engine/component.js';
import type { Page } from '../engine/page.js';
import { select } from '../tree/select.js';

export const Selectors = {
  find: <T extends Component = Component>(top: Component | Page, selector: string): T[] =>
    [...select<Component>(top, selector)] as T[],
};
