import { ImageBase } from '../generated/image.generated.js';
import { withContent } from '../media/shown-media.js';

export class Image extends withContent(ImageBase) {}
