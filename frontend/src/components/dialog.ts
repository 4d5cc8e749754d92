// A modal dialog with one form, on the browser's own <dialog>.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { t } from "../common/localize";
import { asRefusal } from "../data/requests";
import { button, notice, textField } from "./controls";
import { LocalizedElement } from "./element";
import { baseStyles } from "./styles";

export interface Question {
  heading: string;
  /** The label of the button that goes ahead. */
  action: string;
  danger?: boolean;
  /** Called again after each event from a field in it. */
  content?: () => unknown;
  /** Does it. If it throws, the dialog stays open and shows why. */
  submit?: () => unknown;
}

@customElement("pixelbridge-dialog")
class Dialog extends LocalizedElement {
  @property({ attribute: false }) question!: Question;
  @state() private error?: string;
  @state() private isBusy = false;
  @query("dialog") private dialog!: HTMLDialogElement;

  onClosed?: (isDone: boolean) => void;

  protected override firstUpdated(): void {
    this.dialog.showModal();
    this.renderRoot.querySelector<HTMLInputElement>("input[type=text]:focus")?.select();
  }

  protected override render(): TemplateResult {
    const { heading, action, danger, content } = this.question;
    const refresh = (): void => this.requestUpdate();
    return html`<dialog aria-labelledby="heading" @close=${this.closed}>
      <form
        class="stack"
        @submit=${this.submit}
        @input=${refresh}
        @change=${refresh}
        @click=${refresh}
      >
        <h2 id="heading">${heading}</h2>
        ${content?.()} ${this.error ? notice("error", this.error) : nothing}
        <div class="row wrap end">
          ${button(t("common.cancel"), () => this.dialog.close(), { kind: "plain" })}
          <button class="button ${danger ? "danger" : "primary"}" aria-disabled=${this.isBusy}>
            ${action}
          </button>
        </div>
      </form>
    </dialog>`;
  }

  private readonly submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      await this.question.submit?.();
      this.dialog.close("done");
    } catch (error) {
      this.error = asRefusal(error).message;
    } finally {
      this.isBusy = false;
    }
  };

  private readonly closed = (): void => {
    this.onClosed?.(this.dialog.returnValue === "done");
    this.remove();
  };

  static override styles = [
    baseStyles,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(440px, 100vw - 24px);
        max-width: none;
        padding: 24px;
        border: 0;
        border-radius: var(--ha-dialog-border-radius, 24px);
        overflow-wrap: anywhere;
        background: var(--card-background-color);
        color: var(--primary-text-color);
      }
      dialog::backdrop {
        background: #0008;
      }
      form {
        gap: 16px;
      }
      [aria-disabled="true"] {
        cursor: progress;
      }
    `,
  ];
}

/** Whether the user went ahead, and it worked. */
export function ask(host: Element, question: Question): Promise<boolean> {
  return new Promise((onClosed) => {
    (host.shadowRoot ?? host).append(Object.assign(new Dialog(), { question, onClosed }));
  });
}

export function askName(
  host: Element,
  heading: string,
  name: string,
  submit: (name: string) => unknown,
): Promise<boolean> {
  return ask(host, {
    heading,
    action: t("common.save"),
    content: () => textField(t("common.name"), name, (typed) => (name = typed), { required: true }),
    submit: () => submit(name.trim()),
  });
}

export function askToDelete(
  host: Element,
  name: string,
  submit: () => unknown,
  text?: string,
): Promise<boolean> {
  return ask(host, {
    heading: t("common.delete_named", { name }),
    action: t("common.delete"),
    danger: true,
    content: () => html`<p>${text ?? t("common.cannot_undo")}</p>`,
    submit,
  });
}
