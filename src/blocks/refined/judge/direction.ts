import type {Setting} from '../fit/beliefs.js';
import {fitBlocks, type Fit} from '../fit/fit.js';
import {isTwoSided} from '../steps.js';
import {gainsInSample, provenGain} from './judge.js';

/**
 * Whether a fit owes its likelihood to direction. One that owes it to the links alone, as
 * on a bipartite graph, bends its spare blocks to the directions that it was shown, and
 * remembers them through the folds. So it has to beat its twin with equal rates both ways.
 */
export function restsOnDirection(setting: Setting, fit: Fit): boolean {
  const {network} = setting;
  const {k, model} = fit;
  if (isTwoSided({...model, k})) return true;
  if (provenGain(network, gainsInSample(network, model, fit), k) > 0) return true;
  return (
    fit.likelihood - fitBlocks(setting, {...model, undirected: true}, fit).likelihood > k
  );
}
