import type { Media } from '../../core/motion/effect-kit.js';
import { CELLS, SPOTS } from './plane.js';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.js';

/** The page's one canvas and one mesh. It holds textures and pixels only while it is in use. */
export class Renderer {
  static #instance: Renderer | null | undefined;

  canvas: HTMLCanvasElement;
  #gl: WebGL2RenderingContext;
  #program!: WebGLProgram;
  #textures: WebGLTexture[] = [];
  #isBusy = false;
  /** Until then, a browser may still have the shaders to compile. */
  hasDrawn = false;

  /** The renderer, unless there is no WebGL, its context is lost, or another warp has it. */
  static acquire(): Renderer | undefined {
    if (Renderer.#instance === undefined) {
      const gl = document.createElement('canvas').getContext('webgl2');
      Renderer.#instance = gl && new Renderer(gl);
    }
    const renderer = Renderer.#instance;
    if (!renderer || renderer.#isBusy || renderer.#gl.isContextLost()) return;
    renderer.#isBusy = true;
    return renderer;
  }

  private constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.canvas = gl.canvas as HTMLCanvasElement;
    // Preventing the default is how a page requests a lost context back.
    this.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    this.canvas.addEventListener('webglcontextrestored', () => this.#setUp());
    this.#setUp();
  }

  #setUp(): void {
    const gl = this.#gl;
    const program = (this.#program = gl.createProgram());
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX_SHADER],
      [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
    ] as const) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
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
    const addAttribute = (location: number, size: number): void => {
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
    };
    addAttribute(1, 2);
    gl.bufferData(
      gl.ARRAY_BUFFER,
      new Float32Array(SPOTS.flatMap(({ x, y }) => [x, y])),
      gl.STATIC_DRAW,
    );
    // Last, so that its buffer stays bound for `draw`.
    addAttribute(0, 3);
  }

  /** Loads the small picture (0) or the large one (1). False for one that WebGL may not, or cannot, read. */
  load(unit: number, media: Media): boolean {
    const gl = this.#gl;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, (this.#textures[unit] ??= gl.createTexture()));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, axis, gl.CLAMP_TO_EDGE);
    try {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, media);
    } catch {
      return false;
    }
    gl.generateMipmap(gl.TEXTURE_2D);
    return !gl.getError();
  }

  set(uniforms: Record<string, number[]>): void {
    for (const [name, value] of Object.entries(uniforms)) {
      this.#gl.uniform4fv(this.#gl.getUniformLocation(this.#program, name), value);
    }
  }

  resize(width: number, height: number): void {
    const density = Math.min(2, devicePixelRatio);
    Object.assign(this.canvas, { width: width * density, height: height * density });
    this.#gl.viewport(0, 0, this.canvas.width, this.canvas.height);
    this.set({ screen: [width, height, 0, 0] });
  }

  draw(vertices: Float32Array): void {
    const gl = this.#gl;
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.drawElements(gl.TRIANGLES, CELLS * CELLS * 6, gl.UNSIGNED_SHORT, 0);
    this.hasDrawn = true;
  }

  release = (): void => {
    for (const texture of this.#textures.splice(0)) this.#gl.deleteTexture(texture);
    this.resize(1, 1);
    this.#isBusy = false;
  };
}
