import { childWithTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { ContainerWidgetBase } from './generated/container-widget.generated.js';

export class ContainerWidget extends ContainerWidgetBase {
  getCaption(): Component | null {
    return childWithTag(this, 'caption');
  }
}
