// The page's one canvas and one mesh. It holds textures and pixels only while it is in use.
import type { Media } from '../../core/motion/unfold.js';
import { CELLS, SPOTS } from './plane.js';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.js';

let canvas: HTMLCanvasElement | undefined;
let gl: WebGL2RenderingContext;
let program: WebGLProgram;
/** There are some for as long as a warp has the canvas. */
const textures: WebGLTexture[] = [];

/** The canvas, unless there is no WebGL, its context is lost, or another warp has it. */
export function freeCanvas(): HTMLCanvasElement | undefined {
  if (!canvas) {
    canvas = document.createElement('canvas');
    gl = canvas.getContext('webgl2')!;
    // Preventing the default is how a page requests a lost context back.
    canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    canvas.addEventListener('webglcontextrestored', setUp);
    if (gl) setUp();
  }
  if (gl && !gl.isContextLost() && !textures.length) return canvas;
}

function addShader(type: number, source: string): void {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}

function setUp(): void {
  program = gl.createProgram();
  addShader(gl.VERTEX_SHADER, VERTEX_SHADER);
  addShader(gl.FRAGMENT_SHADER, FRAGMENT_SHADER);
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.uniform1i(gl.getUniformLocation(program, 'large'), 1);
  gl.enable(gl.DEPTH_TEST);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);

  const triangles = SPOTS.flatMap(({ x, y }, corner) => {
    const below = corner + CELLS + 1;
    return x < 1 && y < 1 ? [corner, below, corner + 1, corner + 1, below, below + 1] : [];
  });
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(triangles), gl.STATIC_DRAW);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
}

/** Loads the small picture (0) or the large one (1). False for one that WebGL may not, or cannot, read. */
export function load(unit: number, media: Media): boolean {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, (textures[unit] ??= gl.createTexture()));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  try {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, media);
  } catch {
    return false;
  }
  gl.generateMipmap(gl.TEXTURE_2D);
  return !gl.getError();
}

/** Sizes the canvas, and gives the shaders their uniforms. */
export function setScene(width: number, height: number, uniforms?: Record<string, number[]>): void {
  const density = Math.min(2, devicePixelRatio);
  Object.assign(gl.canvas, { width: width * density, height: height * density });
  gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
  for (const [name, value] of Object.entries({ screen: [width, height, 0, 0], ...uniforms }))
    gl.uniform4fv(gl.getUniformLocation(program, name), value);
}

export function draw(vertices: Float32Array): void {
  gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.drawElements(gl.TRIANGLES, CELLS * CELLS * 6, gl.UNSIGNED_SHORT, 0);
}

export function release(): void {
  for (const texture of textures.splice(0)) gl.deleteTexture(texture);
  setScene(1, 1);
}
