export { Cascader } from './cascader.js';
export { Chosenbox } from './chosenbox.js';
export { Searchbox } from './searchbox.js';
