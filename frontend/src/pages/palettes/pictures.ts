// The pictures that a bridge keeps for the effect Picture.

import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { t } from "../../common/localize";
import { fileButton, iconButton, notice } from "../../components/controls";
import { ask, askToDelete } from "../../components/dialog";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Info } from "../../data/types";
import { sameName } from "./names";

const MOST_MB = 4;
const MOST_LETTERS = 100;

type Picture = NonNullable<Info["pictures"]>[number];

const dataUriOf = (file: File): Promise<string | undefined> =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === "string" ? reader.result : undefined);
    reader.readAsDataURL(file);
  });

@customElement("pixelbridge-pictures")
export class Pictures extends LightElement {
  @state() private problems: string[] = [];
  @state() private sending?: string;

  protected override render(): TemplateResult {
    return html`<section class="card">
      <div class="row wrap">
        <h2 class="grow">${t("pictures.heading")}</h2>
        ${fileButton(t("pictures.upload"), (files) => this.uploadAll(files), {
          ...{ accept: "image/png,image/jpeg,image/gif", multiple: true },
        })}
      </div>
      <p class="secondary">${t("pictures.about", { most: MOST_MB })}</p>
      ${this.sending ? notice("info", t("pictures.sending", { name: this.sending })) : nothing}
      ${this.problems.map((problem) => notice("error", problem))}
      ${
        this.bridge.data.info?.pictures?.length
          ? html`<ul class="list">
              ${repeat(
                this.bridge.data.info.pictures,
                ({ name }) => name,
                (each) => this.row(each),
              )}
            </ul>`
          : nothing
      }
    </section>`;
  }

  private row({ name, width, height, frames }: Picture): TemplateResult {
    const { bridge, light } = this;
    const show = (): unknown =>
      bridge.command(light, { state: "ON", effect: "Picture", picture: name });
    const remove = (): unknown => bridge.request("picture/delete", { picture: name });
    return html`<li>
      <div class="grow">
        <div class="ellipsis">${name}</div>
        <div class="hint">${t("pictures.size", { width, height, count: frames })}</div>
      </div>
      ${iconButton("play-outline", t("pictures.show", { name, light: light.name }), show)}
      ${iconButton("delete-outline", t("pictures.delete", { name }), () =>
        askToDelete(this, name, remove, t("pictures.delete_text")),
      )}
    </li>`;
  }

  private async uploadAll(files: File[]): Promise<void> {
    this.problems = [];
    for (const file of files) {
      this.sending = file.name;
      const problem = await this.upload(file);
      if (problem)
        this.problems = [...this.problems, t("pictures.failed", { name: file.name, problem })];
    }
    this.sending = undefined;
  }

  /** Gives what went wrong, if anything did. */
  private async upload(file: File): Promise<string | undefined> {
    if (file.size > MOST_MB * 1e6) return t("pictures.too_large", { most: MOST_MB });
    const data = file.size ? await dataUriOf(file) : undefined;
    if (!data) return t("pictures.unreadable");
    const name = file.name.replace(/(?<=.)\.\w+$/, "").slice(0, MOST_LETTERS);
    const taken = sameName(name, this.bridge.data.saved_pictures);
    if (taken && !(await this.mayReplace(taken))) return undefined;
    return this.bridge.request("picture/save", { name, data }).then(
      () => undefined,
      (error: unknown) => asRefusal(error).message,
    );
  }

  private mayReplace(name: string): Promise<boolean> {
    return ask(this, {
      heading: t("pictures.replace_named", { name }),
      action: t("pictures.replace"),
      danger: true,
      content: () => html`<p>${t("pictures.replace_text")}</p>`,
    });
  }

  static override styles = baseStyles;
}
