import type { Color, IconSysLook, Rgb } from '@ps2/filetypes';
import { ICON_SYS_PRESETS } from '@ps2/project';
import type { JSX } from 'preact';
import { FieldFrame, type FieldProps } from '../../controls/fields';
import { Problem } from '../../controls/problem';
import { useAction } from '../../controls/tasks';
import { ColorField } from '../color-field';
import { Backdrop } from '../icon/picture';
import type { PresetName } from './source';

interface Props {
  readonly look: IconSysLook;
  /** `what` names the control, so that one drag of it is one step of undo. */
  readonly onChange: (what: string, look: Partial<IconSysLook>) => void;
}

const CORNERS = ['Top left', 'Top right', 'Bottom left', 'Bottom right'];
const AXES = ['x', 'y', 'z'] as const;
const OPAQUE = 128;

/** Each preset, and what it is called on screen. */
export const PRESET_TITLES: readonly (readonly [PresetName, string])[] = [
  ['default', 'Default'],
  ['cool_blue', 'Cool blue'],
  ['warm_sunset', 'Warm sunset'],
];

/** Three decimals tell all 256 levels apart, and keep psu.toml readable. */
const toStrength = (level: number): number => Math.round((level / 255) * 1000) / 1000;
const levelsOfLight = ({ r, g, b }: Color): Rgb => [r * 255, g * 255, b * 255];
const litWith = (light: Color, [r, g, b]: Rgb): Color => ({
  ...light,
  r: toStrength(r),
  g: toStrength(g),
  b: toStrength(b),
});

interface SliderProps extends FieldProps<number> {
  readonly range: { readonly min: number; readonly max: number; readonly step: number };
}

function Slider({ range, onCommit, ...frame }: SliderProps): JSX.Element {
  return (
    <FieldFrame {...frame} class="slider">
      {(attributes, guard) => (
        <>
          <span class="muted" aria-hidden="true">
            {Number(frame.value.toFixed(2))}
          </span>
          <input
            {...attributes}
            {...range}
            type="range"
            value={frame.value}
            onInput={({ currentTarget }) => guard(() => onCommit(currentTarget.valueAsNumber))}
          />
        </>
      )}
    </FieldFrame>
  );
}

/** A button for each preset, showing its background. */
export function Presets({ onChoose }: { readonly onChoose: (name: PresetName) => void }): JSX.Element {
  const choosing = useAction();
  return (
    <fieldset class="stack">
      <legend>Presets</legend>
      <div class="presets">
        {PRESET_TITLES.map(([name, title]) => (
          <button key={name} type="button" onClick={() => choosing.run(() => onChoose(name))}>
            <Backdrop scene={{ ...ICON_SYS_PRESETS[name], backgroundOpacity: OPAQUE }} />
            {title}
          </button>
        ))}
      </div>
      <Problem error={choosing.error} />
    </fieldset>
  );
}

/** The background's four corners and its opacity. */
export function BackgroundFields({ look, onChange }: Props): JSX.Element {
  const { backgroundColors: colors, backgroundOpacity } = look;
  return (
    <fieldset class="stack">
      <legend>Background</legend>
      <div class="corners">
        {colors.map((color, corner) => (
          <ColorField
            key={CORNERS[corner]}
            label={CORNERS[corner]}
            value={[color.r, color.g, color.b]}
            onCommit={([r, g, b]) =>
              onChange(CORNERS[corner], { backgroundColors: colors.with(corner, { ...color, r, g, b }) })
            }
          />
        ))}
      </div>
      <Slider
        label="Opacity"
        range={{ min: 0, max: OPAQUE, step: 1 }}
        value={backgroundOpacity}
        help={backgroundOpacity === 0 ? 'At 0 the background is clear, so its colours do not show.' : undefined}
        onCommit={(opacity) => onChange('Opacity', { backgroundOpacity: opacity })}
      />
    </fieldset>
  );
}

function Light({ look, onChange, index }: Props & { readonly index: number }): JSX.Element {
  const { lightColors: colors, lightDirections: directions } = look;
  const name = `Light ${index + 1}`;
  return (
    <div class="light">
      <ColorField
        label={name}
        value={levelsOfLight(colors[index])}
        onCommit={(levels) => onChange(name, { lightColors: colors.with(index, litWith(colors[index], levels)) })}
      />
      {AXES.map((axis) => (
        <Slider
          key={axis}
          label={`${axis.toUpperCase()}${index + 1}`}
          range={{ min: -1, max: 1, step: 0.05 }}
          value={directions[index][axis]}
          onCommit={(value) =>
            onChange(`${name} ${axis}`, {
              lightDirections: directions.with(index, { ...directions[index], [axis]: value }),
            })
          }
        />
      ))}
    </div>
  );
}

/** The colour and direction of each light, and the ambient light. */
export function LightFields({ look, onChange }: Props): JSX.Element {
  return (
    <fieldset class="stack">
      <legend>Lights</legend>
      <small class="muted">Each shines rightwards along X, down along Y, and into the screen along Z.</small>
      {look.lightColors.map((_, index) => (
        <Light key={index} look={look} onChange={onChange} index={index} />
      ))}
      <div class="light">
        <ColorField
          label="Ambient"
          value={levelsOfLight(look.ambientColor)}
          onCommit={(levels) => onChange('Ambient', { ambientColor: litWith(look.ambientColor, levels) })}
        />
      </div>
    </fieldset>
  );
}
