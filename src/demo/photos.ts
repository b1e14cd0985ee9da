import { asset } from '$app/paths';
import scenes from './photos.json';

export interface Photo {
  name: string;
  title: string;
  large: string;
  small: string;
  width: number;
  height: number;
}

/** The pictures that `npm run media` paints. */
export const listPhotos = (): Photo[] =>
  scenes.map(({ name, title, size: [width, height] }) => ({
    name,
    title,
    width,
    height,
    large: asset(`/media/${name}.webp`),
    small: asset(`/media/${name}-small.webp`),
  }));
