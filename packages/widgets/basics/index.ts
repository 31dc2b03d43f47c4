export { Div } from './div.js';
export { Html } from './html.js';
export { Image } from './image.js';
export { Include } from './include.js';
export { Label } from './label.js';
export { Separator } from './separator.js';
export { Space } from './space.js';
export { Span } from './span.js';
