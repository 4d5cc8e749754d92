// What our elements are built on.

import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";

import type { Stop } from "../common/listeners";
import { languageChanges } from "../common/localize";
import type { Bridge } from "../data/bridge";
import type { Light } from "../data/types";

/** Renders again when the language changes. */
export class LocalizedElement extends LitElement {
  #stop?: Stop;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stop = languageChanges.add(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }
}

/** Renders again, too, whenever its bridge reports a change. */
export class BridgeElement extends LocalizedElement {
  @property({ attribute: false }) bridge!: Bridge;

  #followed?: { bridge: Bridge; stop: Stop };

  protected override update(changed: PropertyValues): void {
    if (this.isConnected && this.#followed?.bridge !== this.bridge) {
      this.#followed?.stop();
      const { bridge } = this;
      this.#followed = { bridge, stop: bridge.changes.add(() => this.requestUpdate()) };
    }
    super.update(changed);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#followed?.stop();
    this.#followed = undefined;
  }
}

/** Shows or changes one light. */
export class LightElement extends BridgeElement {
  @property({ attribute: false }) light!: Light;
}
