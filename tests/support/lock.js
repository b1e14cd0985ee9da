import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inRoot } from './paths.js';

const sleep = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);

function isAbandoned(lock) {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(lock, 'utf8')) || process.pid, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function tryToTake(lock) {
  try {
    writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
  }
}

/** Runs `action` while no other test file, each a process of its own, runs one under this name. */
export function withLock(name, action) {
  mkdirSync(inRoot('.cache/locks'), { recursive: true });
  const lock = inRoot('.cache/locks', name);
  while (!tryToTake(lock)) sleep(100);
  try {
    return action();
  } finally {
    rmSync(lock, { force: true });
  }
}
