import { showLazy } from '../common/lazy.js';

showLazy(document.body);
