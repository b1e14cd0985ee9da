import { CELLS } from './plane.js';

/** `vertex` is a place on the screen and a progress. Its number tells its place in the unit square. */
export const VERTEX_SHADER = `#version 300 es
layout(location=0) in vec3 vertex;
uniform vec4 screen;
out vec2 at;
out float share;
void main() {
  at = vec2(gl_VertexID % ${CELLS + 1}, gl_VertexID / ${CELLS + 1}) / ${CELLS}.;
  share = vertex.z;
  gl_Position = vec4((vertex.xy / screen.xy * 2. - 1.) * vec2(1, -1), -.5 * share, 1);
}`;

/*
 * Boxes are x, y, width and height. The crop and the whole picture grow alike, so their ratio says
 * which pixel shows. The back of a flipped plane is mirrored, to read the right way round.
 */
export const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D small, large;
uniform vec4 fromShown, toShown, fromWhole, toWhole, smallWhole, radii, mirror;
in vec2 at;
in float share;
out vec4 colour;
void main() {
  vec2 spot = gl_FrontFacing ? at : mix(at, 1. - at, mirror.xy);
  vec4 shown = mix(fromShown, toShown, share), whole = mix(fromWhole, toWhole, share);
  vec2 inLarge = (shown.xy + spot * shown.zw - whole.xy) / whole.zw;
  vec2 inSmall = (fromWhole.xy + inLarge * fromWhole.zw - smallWhole.xy) / smallWhole.zw;
  float isBeyond = step(.501, max(abs(inSmall.x - .5), abs(inSmall.y - .5)));
  colour = mix(texture(small, inSmall), texture(large, inLarge), max(isBeyond, smoothstep(0., .5, share)));
  vec2 side = step(.5, spot);
  float radius = mix(mix(radii.x, radii.y, side.x), mix(radii.w, radii.z, side.x), side.y) * (1. - share);
  float outside = length(max(abs(spot - .5) * shown.zw - shown.zw / 2. + radius, 0.)) - radius;
  if (radius > .5) colour *= clamp(.5 - outside, 0., 1.);
  if (colour.a == 0.) discard;
}`;
