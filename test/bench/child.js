// Runs one build in this process and prints its figures as JSON.
import { BUILDS } from './builds.js';
import { watchUsage } from './usage.js';

const [name, setting] = process.argv.slice(2);
const usage = watchUsage();
const times = await BUILDS[name](JSON.parse(setting));
console.log(JSON.stringify({ ...times, ...(await usage()) }));
