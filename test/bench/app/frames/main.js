// Drives published libraries into calling back, and prints the stack of each call. It runs the same way bundled and
// unbundled, so the two sets of stacks can be compared frame by frame.
import { stacks } from './capture.js';
import { driveD3, driveEcharts, driveThree } from './graphics.js';
import { driveQuery, driveRedux, driveVue } from './state.js';
import { driveEffect, driveRxjs } from './streams.js';
import { driveMarked, driveSentry, driveSuperstruct } from './tools.js';

const drivers = [
  driveRxjs,
  driveEffect,
  driveRedux,
  driveQuery,
  driveVue,
  driveD3,
  driveThree,
  driveEcharts,
  driveMarked,
  driveSentry,
  driveSuperstruct,
];

async function main() {
  for (const drive of drivers) await drive();
  process.stdout.write(JSON.stringify(stacks), () => process.exit(0));
}

void main();
