import { mount } from '../common/mount.js';

mount(document.body);
