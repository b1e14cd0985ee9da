// Paints the demo's pictures and video into static/media. Needs Chromium and ffmpeg.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchPage } from '../../tests/support/page.js';
import { paint } from './paint.js';

const FRAMES = 192;
const photos = JSON.parse(readFileSync('src/demo/photos.json', 'utf8'));
const page = await launchPage('chromium');

async function save(path, ...scene) {
  const url = await page.run(paint, ...scene);
  writeFileSync(path, Buffer.from(url.split(',')[1], 'base64'));
}

for (const photo of photos) {
  await save(`static/media/${photo.name}.webp`, photo, photo.size);
  const small = ['-vf', 'scale=600:-1', '-quality', '82', `static/media/${photo.name}-small.webp`];
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', `static/media/${photo.name}.webp`, ...small]);
}

const bay = photos.find(({ name }) => name === 'ember-bay');
const folder = mkdtempSync(join(tmpdir(), 'frames-'));
await save('static/media/bay-poster.webp', bay, [1280, 720]);
for (let frame = 0; frame < FRAMES; frame++)
  await save(join(folder, `${frame}.webp`), bay, [1280, 720], frame / FRAMES);
for (const [file, codec] of [
  ['bay.webm', ['libvpx-vp9', '-b:v', '0', '-crf', '38', '-cpu-used', '4']],
  ['bay.mp4', ['libx264', '-crf', '28', '-movflags', 'faststart']],
]) {
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-y',
    '-r',
    '24',
    '-i',
    join(folder, '%d.webp'),
    '-pix_fmt',
    'yuv420p',
    '-c:v',
    ...codec,
    `static/media/${file}`,
  ]);
}
rmSync(folder, { recursive: true });
await page.close();
