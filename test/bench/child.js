// Runs one build in this process and prints its figures as JSON.
import { BUILDS } from './builds.js';

const [name, setting] = process.argv.slice(2);
const times = await BUILDS[name](JSON.parse(setting));
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ ...times, cpu: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024 }));
