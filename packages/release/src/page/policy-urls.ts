// Whether a list of sources allows a URL, by section 6.7.2 of CSP Level 3. Only a deployed page has the URLs for this.
import { urlToPath } from '@mapchain/core/internal';

const HOST_SOURCE = /^(?:([a-z][a-z\d+.-]*):\/\/)?(\*|(?:\*\.)?[a-z\d.-]+)(?::(\d+|\*))?(\/[^?#]*)?/i;
const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

/** What is allowed over HTTP is allowed over HTTPS too. */
function matchesScheme(allowed: string, { protocol }: URL): boolean {
  return allowed === protocol || (allowed === 'http:' && protocol === 'https:');
}

function matchesHostSource(source: string, url: URL, page: URL): boolean {
  const [, scheme, host, port, path = '/'] = HOST_SOURCE.exec(source) ?? [];
  if (!host || !matchesScheme(scheme ? `${scheme.toLowerCase()}:` : page.protocol, url)) return false;
  const name = host.toLowerCase();
  if (name.startsWith('*') ? !url.hostname.endsWith(name.slice(1)) : url.hostname !== name) return false;
  const isDefault = url.port === '' && [undefined, '80', DEFAULT_PORTS[url.protocol]].includes(port);
  if (!isDefault && port !== '*' && port !== url.port) return false;
  const [allowed, own] = [urlToPath(path), urlToPath(url.pathname)];
  return path.endsWith('/') ? own.startsWith(allowed) : own === allowed;
}

/** `page` is the URL of the page that has the policy. */
export function matchesUrl(sources: readonly string[], url: URL, page: URL): boolean {
  return sources.some((source) => {
    if (source === '*') return url.protocol in DEFAULT_PORTS;
    if (source.toLowerCase() === "'self'") return url.host === page.host && matchesScheme(page.protocol, url);
    if (/^[a-z][a-z\d+.-]*:$/i.test(source)) return matchesScheme(source.toLowerCase(), url);
    return matchesHostSource(source, url, page);
  });
}
