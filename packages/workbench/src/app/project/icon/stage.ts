// An icon in three.js, with a camera that orbits it.

import { type Icon, shapeWeightsAt } from '@ps2/filetypes';
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  LinearFilter,
  Mesh,
  PerspectiveCamera,
  RepeatWrapping,
  Scene,
  ShaderMaterial,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const FIELD_OF_VIEW = 30;
/** Distances of the camera, in radii of the icon. */
const DISTANCE = { nearest: 1.5, first: 4.2, furthest: 12 };
const FIRST_ANGLE = { turn: -0.45, tilt: 1.35 };
const WHITE = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

// three.js's own materials light the back of a triangle from behind, and real icons wind theirs either way.
// As on the console, a vertex colour of 128 leaves the texture as it is. The one light shines from the viewer.
const VERTEX_SHADER = `
  #include <morphtarget_pars_vertex>
  attribute vec4 tint;
  varying vec2 place;
  varying vec3 light;
  void main() {
    #include <begin_vertex>
    #include <morphtarget_vertex>
    #include <project_vertex>
    place = uv;
    light = tint.rgb / 128.0 * (0.55 + 0.45 * max(0.0, (normalMatrix * normal).z));
  }`;
const FRAGMENT_SHADER = `
  uniform sampler2D picture;
  varying vec2 place;
  varying vec3 light;
  void main() {
    gl_FragColor = vec4(texture2D(picture, place).rgb * light, 1.0);
  }`;

function geometryOf({ shapes, normals, uvs, colors }: Icon): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(shapes[0], 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2))
    .setAttribute('tint', new BufferAttribute(colors, 4));
  if (shapes.length > 1) geometry.morphAttributes.position = shapes.map((shape) => new BufferAttribute(shape, 3));
  geometry.computeBoundingSphere();
  return geometry;
}

function textureOf(icon: Icon): DataTexture {
  const { data, width, height } = icon.texture ?? WHITE;
  const sampling = { wrapS: RepeatWrapping, wrapT: RepeatWrapping, magFilter: LinearFilter, minFilter: LinearFilter };
  return Object.assign(new DataTexture(new Uint8Array(data), width, height), sampling, { needsUpdate: true });
}

/** Shows one icon at a time on a canvas. Making one throws where the browser has no WebGL. */
export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.05, 500);
  readonly #controls: OrbitControls;
  readonly #resizing = new ResizeObserver(() => this.#fit());
  readonly #mesh = new Mesh(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: { picture: { value: null } },
      side: DoubleSide,
    }),
  );
  readonly #scene = new Scene().add(this.#mesh);
  #icon: Icon | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, alpha: true, antialias: true });
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.enablePan = false;
    this.#controls.addEventListener('change', () => this.#draw());
    this.#resizing.observe(canvas);
  }

  /** Shows an icon from the first angle. */
  show(icon: Icon): void {
    this.#release();
    this.#icon = icon;
    this.#mesh.geometry = geometryOf(icon);
    this.#mesh.material.uniforms.picture.value = textureOf(icon);
    this.#mesh.material.needsUpdate = true;
    this.#mesh.updateMorphTargets();
    this.resetView();
  }

  /** Draws the pose that the animation has at a time. */
  pose(seconds: number): void {
    if (this.#icon && this.#icon.shapes.length > 1)
      this.#mesh.morphTargetInfluences = shapeWeightsAt(this.#icon, seconds);
    this.#draw();
  }

  /** Turns the icon right and down by these radians, and brings it nearer by a factor. */
  orbit(right: number, down: number, zoom: number): void {
    this.#controls.rotateLeft(right);
    this.#controls.rotateUp(down);
    this.#controls.dollyIn(1 / zoom);
  }

  resetView(): void {
    const sphere = this.#mesh.geometry.boundingSphere;
    if (!sphere) return;
    const radius = sphere.radius || 1;
    Object.assign(this.#controls, { minDistance: radius * DISTANCE.nearest, maxDistance: radius * DISTANCE.furthest });
    this.#controls.target.copy(sphere.center);
    this.#camera.position
      .setFromSphericalCoords(radius * DISTANCE.first, FIRST_ANGLE.tilt, FIRST_ANGLE.turn)
      .add(sphere.center);
    this.#controls.update();
  }

  dispose(): void {
    this.#resizing.disconnect();
    this.#controls.dispose();
    this.#release();
    this.#renderer.dispose();
    // A page may have only a few contexts at once.
    this.#renderer.forceContextLoss();
  }

  #release(): void {
    this.#mesh.geometry.dispose();
    this.#mesh.material.uniforms.picture.value?.dispose();
  }

  #fit(): void {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.#camera.aspect = clientWidth / clientHeight;
    this.#camera.updateProjectionMatrix();
    this.#draw();
  }

  #draw(): void {
    if (this.#icon) this.#renderer.render(this.#scene, this.#camera);
  }
}
