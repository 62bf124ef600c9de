import { index, route } from '@react-router/dev/routes';

export default [index('home.jsx'), route('lazy', 'lazy.jsx'), route('crash', 'crash.js')];
