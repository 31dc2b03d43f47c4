import type { Component } from '../engine/component.js';
import type { Page } from '../engine/page.js';

export const Selectors = {
  find: <T extends Component = Component>(top: Component | Page, selector: string): T[] =>
    top.queryAll<T>(selector),
};
