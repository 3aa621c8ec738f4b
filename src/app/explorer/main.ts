import {Explorer} from './explorer.js';
import {showError} from './panels/status.js';

try {
  new Explorer().start();
} catch (error) {
  // Without WebGL 2, Sigma throws, and the page would stay blank with no word why.
  showError('The explorer cannot start', error);
}
