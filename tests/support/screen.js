// A virtual screen whose pixels can be read at any moment. A driver's screenshot waits for the
// page's thread, and so cannot show what a visitor sees while that is busy.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where an XWD file's header has these numbers. */
const [HEADER_SIZE, BYTES_PER_LINE, COLOURS] = [0, 48, 76];
const BYTES_PER_COLOUR = 12;

async function startQuietly(command, words, env) {
  const child = spawn(command, words, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const [said] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  if (!(said instanceof Buffer)) throw new Error(`${command} did not start.`);
  return [child, said];
}

/** Starts Xvfb and a window manager. Programs that are given `env` show on it. */
export async function openScreen(width, height) {
  const folder = mkdtempSync(join(tmpdir(), 'screen-'));
  const size = `${width}x${height}x24`;
  const words = ['-displayfd', '1', '-screen', '0', size, '-nolisten', 'tcp', '-fbdir', folder];
  const [server, display] = await startQuietly('Xvfb', words);
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, NO_AT_BRIDGE: '1' };
  const [manager] = await startQuietly('openbox', ['--startup', 'echo ready'], env);

  const file = openSync(join(folder, 'Xvfb_screen0'));
  function read(position, length) {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, { position });
    return bytes;
  }
  const field = (position) => read(position, 4).readUInt32BE();
  const pixelsAt = field(HEADER_SIZE) + field(COLOURS) * BYTES_PER_COLOUR;
  const pitch = field(BYTES_PER_LINE);

  /** Where the green pixels of a row start and end. */
  function greenEdges(y) {
    const bytes = read(pixelsAt + y * pitch, width * 4);
    const isGreen = (x) => bytes[x * 4 + 1] - Math.max(bytes[x * 4], bytes[x * 4 + 2]) > 100;
    let [left, right] = [0, width];
    while (left < right && !isGreen(left)) left++;
    while (left < right && !isGreen(right - 1)) right--;
    return [left, right];
  }

  return {
    env,
    greenEdges,
    /** Gives each new result of `look` while `action` runs, looking every few milliseconds. */
    async film(look, action) {
      const frames = [look()];
      const timer = setInterval(() => {
        const frame = look();
        if (frame !== frames.at(-1)) frames.push(frame);
      }, 3);
      await action().finally(() => clearInterval(timer));
      return frames;
    },
    close() {
      manager.kill();
      server.kill();
      closeSync(file);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
