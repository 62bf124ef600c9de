import { defineContentScript } from 'wxt/utils/define-content-script';
import '../../../common/lazy.css';

export default defineContentScript({
  matches: ['http://127.0.0.1/*'],
  main() {
    document.body.insertAdjacentHTML('beforeend', '<p id="lazy">From the content script</p>');
  },
});
