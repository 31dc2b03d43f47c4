import type { Accessors } from '../../catalog/index.js';
import { ImageBase } from '../generated/image.generated.js';
import { withContent } from '../media/shown-media.js';

export class Image extends withContent<typeof ImageBase, Accessors['zul.wgt.Image']['options']>(ImageBase) {}
