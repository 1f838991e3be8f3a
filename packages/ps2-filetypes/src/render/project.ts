// Poses, turns, lights and projects an icon's vertices. The camera frames the icon alike at every time and turn.

import { poseAt } from '../icon/animation';
import type { Icon } from '../icon/icon';
import { tintsOf } from '../icon/tints';
import { boundsOf, reachOf, unitNormals } from '../mesh/mesh';
import { clamp, dot, subtract, type Vector, vectorAt } from '../mesh/vector';
import { type IconSysLook, lightingOf } from './scene';

/** What the camera sees, and when. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly time: number;
  readonly turn: number;
}

/** A vertex on the screen. */
export interface ScreenVertex {
  readonly x: number;
  readonly y: number;
  /** 1 over the distance from the camera, which unlike the distance is linear across the screen. */
  readonly nearness: number;
  readonly u: number;
  readonly v: number;
  /** The lit colour, as factors on the texture. */
  readonly tint: Vector;
}

/** Three vertices on the screen. */
export type ScreenTriangle = readonly [ScreenVertex, ScreenVertex, ScreenVertex];

/** The camera's distance, in radii of the icon. */
const CAMERA_DISTANCE = 5;
/** How far the camera looks down, in radians, so that something flat on the floor is not seen edge on. */
const TILT = 0.25;
/** The share of the picture's shorter side that the icon may fill. */
const FILL = 0.9;
/** Where two sheets lie back to back, this makes the one that faces the camera win. */
const FACING_BIAS = 1.0001;
/** The console holds a lit colour in a byte, where 128 is 1. */
const MAX_TINT = 255 / 128;

function rotation(turnDegrees: number): (vector: Vector) => Vector {
  const turn = (turnDegrees * Math.PI) / 180;
  return ([x, y, z]) => {
    const depth = z * Math.cos(turn) - x * Math.sin(turn);
    return [
      x * Math.cos(turn) + z * Math.sin(turn),
      y * Math.cos(TILT) - depth * Math.sin(TILT),
      depth * Math.cos(TILT) + y * Math.sin(TILT),
    ];
  };
}

/** Where to stand, and how much to zoom, to see the whole of the cylinder that the spinning icon sweeps. */
function frame(shapes: readonly Float32Array[], view: View): { centre: Vector; distance: number; zoom: number } {
  const { centre, size } = boundsOf(...shapes);
  const reach = Math.max(...shapes.map((shape) => reachOf(shape, centre)));
  const halfHeight = size[1] / 2;
  const distance = CAMERA_DISTANCE * Math.hypot(reach, halfHeight);
  const nearest = distance - reach - halfHeight * Math.sin(TILT);
  const widest = Math.max(reach, halfHeight + reach * Math.sin(TILT)) / nearest;
  return { centre, distance, zoom: (FILL * Math.min(view.width, view.height)) / 2 / widest };
}

/** The icon's triangles as the camera sees them. */
export function projectIcon(icon: Icon, scene: IconSysLook, view: View): ScreenTriangle[] {
  const pose = poseAt(icon, view.time);
  const normals = unitNormals(pose, icon.normals);
  const tints = tintsOf(icon);
  const rotate = rotation(view.turn);
  const lightOn = lightingOf(scene);
  const { centre, distance, zoom } = frame(icon.shapes, view);

  const project = (index: number): ScreenVertex => {
    const [x, y, z] = rotate(subtract(vectorAt(pose, index), centre));
    const normal = rotate(vectorAt(normals, index));
    const light = lightOn(normal);
    const lit = (channel: number): number => clamp(light[channel] * tints[index * 3 + channel], 0, MAX_TINT);
    const nearness = 1 / (distance - z);
    const facesCamera = dot(normal, [-x, -y, distance - z]) > 0;
    return {
      x: view.width / 2 + x * nearness * zoom,
      y: view.height / 2 - y * nearness * zoom,
      nearness: facesCamera ? nearness * FACING_BIAS : nearness,
      u: icon.uvs[index * 2],
      v: icon.uvs[index * 2 + 1],
      tint: [lit(0), lit(1), lit(2)],
    };
  };
  return Array.from({ length: pose.length / 9 }, (_, at) => [
    project(at * 3),
    project(at * 3 + 1),
    project(at * 3 + 2),
  ]);
}
