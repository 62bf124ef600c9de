// Preloaded into every Node process of an upload. It refuses each connection but those to the test's own server, and
// each DNS query or datagram, and notes them in a file, since a tool may swallow the error.
const dgram = require('node:dgram');
const dns = require('node:dns');
const fs = require('node:fs');
const net = require('node:net');

const { TRACKER_HOST, REFUSED_LOG } = process.env;

function refuse(target) {
  fs.appendFileSync(REFUSED_LOG, `${target}\n`);
  throw new Error(`The test allows no contact with ${target}.`);
}

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  // `net.connect` passes its arguments as one array.
  const [first, second] = args.flat();
  const { host, port, path } = typeof first === 'object' ? first : { port: first, host: second };
  const target = path ?? `${host}:${port}`;
  return target === TRACKER_HOST ? connect.apply(this, args) : refuse(target);
};

dgram.Socket.prototype.send = () => refuse('a UDP port');
for (const api of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
  for (const name of Object.getOwnPropertyNames(api).filter((each) => /^(?:lookup|resolve|reverse)/.test(each))) {
    api[name] = (host) => refuse(`the DNS, for ${host}`);
  }
}
require('node:module').syncBuiltinESMExports();
