export { ContainerWidget } from './container-widget.js';
export { LabelImageWidget } from './label-image-widget.js';
export { ZulWidget } from './zul-widget.js';
