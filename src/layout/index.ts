export {blockColors} from './block-colors.js';
export {layered} from './layered.js';
export {ring} from './ring.js';
export type {Layout, LayoutOptions, Position} from './create-layout.js';
