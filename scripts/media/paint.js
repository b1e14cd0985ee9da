/**
 * Paints a landscape, and returns it as a data URL. It runs inside a browser, so it stands alone.
 * `time` goes from 0 to 1 round a loop.
 */
export function paint({ name, kind, sky, land, sun }, [width, height], time = 0) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d');
  const unit = Math.sqrt(width * height);
  const seed = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt()) % 997, 0);
  const random = (at) => Math.abs(Math.sin(at * 71.3 + seed) * 9431.7) % 1;
  const blend = (from, to, share) => `color-mix(in oklab, ${from}, ${to} ${share * 100}%)`;
  const clear = (colour, opacity) => `color-mix(in srgb, ${colour} ${opacity * 100}%, transparent)`;
  const shade = (gradient, ...colours) => {
    colours.forEach((colour, index) => gradient.addColorStop(index / (colours.length - 1), colour));
    return (pen.fillStyle = gradient);
  };
  const noise = (at) => {
    const share = at - Math.floor(at);
    return random(Math.floor(at)) + (random(Math.floor(at) + 1) - random(Math.floor(at))) * share;
  };
  const disc = (x, y, radius) => {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 7);
    pen.fill();
  };
  const swing = Math.sin(time * 2 * Math.PI);
  const isNight = parseInt(sky[0].slice(1, 3), 16) < 12;
  const shore = height * (kind === 'lake' ? 0.62 : 1);

  shade(pen.createLinearGradient(0, 0, 0, height * 0.6), ...sky);
  pen.fillRect(0, 0, width, height);
  for (let star = 0; isNight && star < 500; star++) {
    pen.fillStyle = clear('#fff', random(star) * (1 - random(star + 0.3)));
    disc(
      random(star + 0.7) * width,
      random(star + 0.3) * height * 0.6,
      unit * 0.0013 * random(star + 0.5),
    );
  }
  const [sunX, sunY] = [sun[0] * width, (sun[1] - 0.06 + swing * 0.04) * height];
  shade(
    pen.createRadialGradient(sunX, sunY, 0, sunX, sunY, unit * 0.5),
    ...[0.8, 0.3, 0.12, 0.03, 0].map((opacity) => clear(sky[2], opacity)),
  );
  disc(sunX, sunY, unit * 0.5);
  pen.fillStyle = '#fffaf0';
  disc(sunX, sunY, unit * 0.045);

  const ranges = kind === 'lake' ? 4 : 6;
  for (let range = 0; range < ranges; range++) {
    const near = range / (ranges - 1);
    const base =
      kind === 'lake' ? height * (0.5 + near * 0.125) : height * (0.53 + near ** 1.3 * 0.42);
    const ridge = (x) => {
      const at = (x / unit + swing * 0.03 * (near + 0.2)) * 2.6 + range * 17 + 9;
      if (kind === 'dunes')
        return (
          base -
          unit * (0.02 + near * 0.04) * (1 + Math.sin(at * 1.5) + 0.4 * Math.sin(at * 2.9 + seed))
        );
      const rough = [1, 2.1, 4.3, 9, 19, 41].reduce(
        (sum, scale) => sum + noise(at * scale) / scale ** 1.1,
        0,
      );
      const valley =
        kind === 'lake' ? Math.min(1, Math.abs(x / width - sun[0]) * 2.2 + 0.25 * (1 - near)) : 1;
      return base - unit * rough * valley * (kind === 'forest' ? 0.07 : 0.125 - near * 0.025);
    };
    const colour = blend(blend(sky[1], sky[2], 0.35), land, 0.2 + near * 0.8);
    const foot =
      kind === 'dunes' ? blend(colour, land, 0.6) : blend(colour, sky[2], 0.45 * (1 - near));
    shade(
      pen.createLinearGradient(0, base - unit * 0.12, 0, base + unit * 0.08),
      kind === 'dunes' ? blend(colour, sky[2], 0.35) : colour,
      foot,
    );
    pen.beginPath();
    pen.moveTo(0, height);
    for (let x = 0; x <= width + 2; x += 2) pen.lineTo(x, ridge(x));
    pen.lineTo(width, height);
    pen.fill();
    const tall = unit * (0.012 + near ** 2 * 0.11);
    for (let x = 0; kind === 'forest' && range && x < width; x += tall * (0.1 + random(x) * 0.4)) {
      const size = tall * (0.6 + random(x + 0.1) * 0.7);
      for (let tier = 0; tier < 9; tier++) {
        const [top, spread] = [ridge(x) - size * (1 - tier / 9), size * (0.04 + tier * 0.022)];
        pen.fill(new Path2D(`M${x} ${top}l${spread} ${size / 4}h${-2 * spread}z`));
      }
    }
  }

  for (let y = Math.floor(shore); y < height; y++) {
    const depth = (y - shore) / (height - shore);
    const ripple =
      Math.sin(Math.sqrt(depth) * 150 + noise(depth * 60) * 5 - time * 6 * Math.PI) *
      depth *
      unit *
      0.012;
    pen.drawImage(
      canvas,
      0,
      shore - 2 - (y - shore) * 1.15,
      width,
      1,
      ripple - unit * 0.012,
      y,
      width + unit * 0.024,
      1,
    );
    pen.fillStyle = clear(land, 0.15 + depth * 0.45);
    pen.fillRect(0, y, width, 1);
  }
  return canvas.toDataURL('image/webp', 0.86);
}
