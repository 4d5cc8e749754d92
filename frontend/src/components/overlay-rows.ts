// The alerts, progress bars and status pixels that cover some lights, whether they are on or off.

import { css, html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { t } from "../common/localize";
import type { Bridge } from "../data/bridge";
import type { Light } from "../data/types";
import { icon } from "./controls";
import { BridgeElement } from "./element";
import { baseStyles } from "./styles";

/** The overlays that go by one label. */
export interface OverlayGroup {
  label: string;
  symbol: string;
  members: { id: string; light: Light }[];
}

export const OVERLAY_ICONS = {
  alert: "bell-ring-outline",
  flash: "flash-outline",
  progress: "progress-clock",
  pixels: "dots-horizontal",
  stream: "access-point",
};

/** The kind that an id stands for, if the bridge gave that id because the caller gave none. */
export const kindNamedBy = (id: string): keyof typeof OVERLAY_ICONS | undefined =>
  (["alert", "flash", "progress", "pixels"] as const).find(
    (kind) => kind === id.replace(/^alert_\d+$/, "alert"),
  );

export function overlaysOn(bridge: Bridge, lights: readonly Light[]): OverlayGroup[] {
  const groups = new Map<string, OverlayGroup>();
  for (const light of lights) {
    const ids = bridge.stateOf(light)?.overlays;
    for (const id of Array.isArray(ids) ? ids.map(String) : []) {
      const kind = kindNamedBy(id);
      const label = kind ? t(`overlays.kind.${kind}`) : id;
      const symbol = kind ? OVERLAY_ICONS[kind] : "layers-outline";
      const members = [...(groups.get(label)?.members ?? []), { id, light }];
      groups.set(label, { label, symbol, members });
    }
  }
  return [...groups.values()];
}

/** Whether it worked. A state gives no kinds, so by default it tries each that can be cleared. */
export async function clearOverlays(
  bridge: Bridge,
  which: { light?: string; id?: string },
  kinds: readonly string[] = ["alert", "progress", "pixels"],
): Promise<boolean> {
  for (const kind of kinds) if (!(await bridge.attempt(`${kind}/clear`, which))) return false;
  return true;
}

/** It goes by the lights' states alone, and is hidden while nothing covers them. */
@customElement("pixelbridge-overlay-rows")
export class OverlayRows extends BridgeElement {
  @property({ attribute: false }) lights: readonly Light[] = [];

  protected override render(): TemplateResult[] {
    const groups = overlaysOn(this.bridge, this.lights);
    this.hidden = !groups.length;
    return groups.map((group) => this.row(group));
  }

  private row({ label, symbol, members }: OverlayGroup): TemplateResult {
    const lights = [...new Set(members.map(({ light }) => light.name))].join(", ");
    const text = t("overlays.on", { what: label, lights });
    const clear = async (): Promise<void> => {
      for (const { id, light } of members) {
        if (!(await clearOverlays(this.bridge, { light: light.id, id }))) break;
      }
    };
    return html`<div class="overlay row">
      ${icon(symbol)}
      <span class="grow ellipsis" title=${text}>${text}</span>
      <button
        class="button plain"
        aria-label=${t("overlays.clear_named", { name: label })}
        @click=${clear}
      >
        ${t("overlays.clear")}
      </button>
    </div>`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
      }
      .overlay {
        padding-inline-start: 12px;
        border-radius: var(--radius);
        background: var(--fill);
        --mdc-icon-size: 20px;
      }
      ha-icon {
        color: var(--secondary-text-color);
      }
    `,
  ];
}
