export * as rxjs from 'rxjs';
export * as toolkit from '@reduxjs/toolkit';
export * as query from '@tanstack/query-core';
export * as preact from 'preact';
export * as lit from 'lit';
export * as marked from 'marked';

export const routes = {
  three: () => import('./three.js'),
  echarts: () => import('./echarts.js'),
  sentry: () => import('./sentry.js'),
  d3: () => import('./d3.js'),
  effect: () => import('./effect.js'),
};
