export { Area } from './area.js';
export { Audio } from './audio.js';
export { Imagemap } from './imagemap.js';
export { MediaWidget } from './media-widget.js';
export { Progressmeter } from './progressmeter.js';
export { Track } from './track.js';
export { Video } from './video.js';
