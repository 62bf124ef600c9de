import { element } from './element.ts';

const ABOUT: Record<string, string> = {
  linked: 'In this build, each file links to a map beside it. The map is named by its own bytes.',
  hidden: 'In this build, no map is deployed. The maps lie in a private folder that only the tracer reads.',
  inline: 'In this build, each file carries its map inside it.',
};

export function showBuild(mode: string): void {
  const name = mode in ABOUT ? mode : 'linked';
  element('about').textContent = ABOUT[name]!;
  document.querySelector(`[data-build="${name}"]`)!.ariaCurrent = 'page';
}
