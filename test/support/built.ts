import path from 'node:path';
import { readFolder } from './project.ts';

/** A build's folder as a browser would find it. It uses none of mapchain's code. */
export class Built {
  constructor(dir, logs = [], result = undefined) {
    this.dir = dir;
    this.files = readFolder(dir);
    this.names = [...this.files.keys()];
    /** Every warning and notice of the host, as `{ level, message, pluginCode, plugin }`. */
    this.logs = logs;
    /** What the host's build function returned. */
    this.result = result;
  }

  /** The one name that is `pattern` or matches it. */
  name(pattern) {
    const found = this.names.filter((name) => (typeof pattern === 'string' ? name === pattern : pattern.test(name)));
    if (found.length !== 1) throw new Error(`${found.length} files match ${pattern} among: ${this.names.join(', ')}`);
    return found[0];
  }

  get scripts() {
    return this.names.filter((name) => /\.[cm]?js$/.test(name));
  }

  path(pattern) {
    return path.join(this.dir, this.name(pattern));
  }

  text(pattern) {
    return this.files.get(this.name(pattern)).toString();
  }

  /** The URL in the comment at the end of a file, if it has one. */
  link(pattern) {
    const text = this.text(pattern);
    return /^[/*]{2}# sourceMappingURL=(\S+)(?: \*\/)?\s*$/.exec(text.slice(text.trimEnd().lastIndexOf('\n') + 1))?.[1];
  }

  /** A file's map: the inline or linked one, else `<file>.map`. */
  map(pattern) {
    const name = this.name(pattern);
    const link = this.link(name);
    if (link?.startsWith('data:')) return JSON.parse(Buffer.from(link.split(',')[1], 'base64').toString());
    const mapName = link ? path.posix.join(path.posix.dirname(name), decodeURIComponent(link)) : `${name}.map`;
    return JSON.parse(this.text(mapName));
  }
}
