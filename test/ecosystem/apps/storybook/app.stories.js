import { mount } from '../common/mount.js';

export default { title: 'App' };

export const Home = { render: () => mount(document.createElement('div')) };
