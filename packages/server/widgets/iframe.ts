import { IframeBase } from '../generated/iframe.generated.js';
import { withContent } from '../media/shown-media.js';

export class Iframe extends withContent(IframeBase) {}
