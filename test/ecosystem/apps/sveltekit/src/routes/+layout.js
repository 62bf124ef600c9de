export const prerender = IS_STATIC;
