// What a layer is called, and how it looks in a list.

import { rgbOf } from "../../common/colors";
import { lookUp, t } from "../../common/localize";
import { NO_EFFECT } from "../../components/effect-words";
import { colorOf } from "../../components/light-state";
import type { Layer, LightState } from "../../data/types";

export const isPlain = ({ effect = NO_EFFECT }: Layer): boolean => effect === NO_EFFECT;

export const layerName = (layer: Layer): string =>
  isPlain(layer) ? t("layers.plain") : String(layer.effect);

export const blendName = (blend: string): string => lookUp(`layers.blend_name.${blend}`) ?? blend;

export const colorOfLayer = (layer: Layer): string =>
  layer.color || layer.color_temp ? colorOf(layer as unknown as LightState) : "#ffffff";

/** The keys that give a layer this `#rrggbb`. */
export function colorKeys(hex: string): Layer {
  const [r, g, b] = rgbOf(hex);
  return { color: { r, g, b }, color_temp: undefined };
}
