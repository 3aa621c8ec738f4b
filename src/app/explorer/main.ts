import {Explorer} from './explorer.js';
import {readSnapshot} from './page.js';
import {showError} from './panels/status.js';

try {
  new Explorer(readSnapshot()).start();
} catch (error) {
  // Without WebGL 2, Sigma throws, and the page would stay blank with no word why.
  showError('The explorer cannot start', error);
}
