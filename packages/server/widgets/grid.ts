import { childWithTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import type { Renderer } from '../models/model-view.js';
import { addCells } from '../models/row-shapes.js';
import { GridBase } from './generated/grid.generated.js';
import type { Row } from './row.js';

const SHAPE = {
  head: 'columns',
  row: 'row',
  body: 'rows',
  groups: { group: 'group', groupfoot: 'groupfoot' },
};

export class Grid extends GridBase {
  get shape() {
    return SHAPE;
  }

  fillRow(row: Component, item: unknown): void {
    addCells(row, item, 'label', 'value');
  }

  getRows(): Component | null {
    void this.view?.flush();
    return childWithTag(this, 'rows');
  }
  get rows(): Component | null {
    return this.getRows();
  }
  getColumns(): Component | null {
    return childWithTag(this, 'columns');
  }
  getFoot(): Component | null {
    return childWithTag(this, 'foot');
  }
  getCell(row: number, column: number): Component | null {
    return this.getRows()?.children.at(row)?.children.at(column) ?? null;
  }

  getRowRenderer(): Renderer<Row> | null {
    return this.view?.getRenderer() ?? null;
  }
  setRowRenderer<Item>(renderer: Renderer<Row, Item> | null): void {
    this.modelView().setRenderer(renderer as Renderer | null);
  }
}
