import type { Accessors } from '../../catalog/index.js';
import { IframeBase } from '../generated/iframe.generated.js';
import { withContent } from '../media/shown-media.js';

export class Iframe extends withContent<typeof IframeBase, Accessors['zul.utl.Iframe']['options']>(
  IframeBase,
) {}
