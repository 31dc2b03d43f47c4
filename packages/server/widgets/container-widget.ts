import type { Component } from '../components/component.js';
import { childWithTag } from '../components/relatives.js';
import { ContainerWidgetBase } from '../generated/container-widget.generated.js';

export class ContainerWidget extends ContainerWidgetBase {
  getCaption(): Component | null {
    return childWithTag(this, 'caption');
  }
}
