/** What the browser file puts in the global `graphologySpectralBlocks`. */
export * from './index.js';
export * from './layout/index.js';
