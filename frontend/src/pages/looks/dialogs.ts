// What is asked before a saved look changes.

import { html } from "lit";

import { navigate } from "../../common/events";
import { t } from "../../common/localize";
import { ask, askName, askToDelete } from "../../components/dialog";
import type { BridgeElement } from "../../components/element";
import type { Look } from "../../data/types";
import { presentName } from "./names";
import { type LookOptions, saveLook } from "./options";

/** Without `options`, it starts from the look's own. */
export function askToReplace(
  host: BridgeElement,
  look: Look,
  options: LookOptions = { ...look },
): Promise<boolean> {
  const { bridge } = host;
  return ask(host, {
    heading: t("looks.replace_named", { name: look.name }),
    action: t("looks.replace"),
    content: () =>
      html`<p>${t("looks.replace_text")}</p>
        <pixelbridge-look-options
          .bridge=${bridge}
          .options=${options}
        ></pixelbridge-look-options>`,
    submit: () => saveLook(bridge, presentName(bridge.data.looks, look.id), options),
  });
}

export function askToRename(host: BridgeElement, { id, name }: Look): Promise<boolean> {
  const { bridge } = host;
  return askName(host, t("looks.rename_named", { name }), name, (typed) =>
    bridge.request("look/rename", { look: presentName(bridge.data.looks, id), name: typed }),
  );
}

export function askToDeleteLook(host: BridgeElement, { id, name }: Look): Promise<boolean> {
  const { bridge } = host;
  const users = bridge.data.playlists.filter(({ steps }) => steps.some(({ look }) => look === id));
  if (!users.length) {
    const remove = (): Promise<object> =>
      bridge.request("look/delete", { look: presentName(bridge.data.looks, id) });
    return askToDelete(host, name, remove, t("looks.delete_text"));
  }
  const playlists = users.map((each) => each.name).join(", ");
  return ask(host, {
    heading: t("looks.in_use", { name }),
    action: t("looks.open_playlists"),
    content: () => html`<p>${t("looks.in_use_text", { count: users.length, playlists })}</p>`,
    submit: () => navigate(`/pixelbridge/playlists${location.search}`),
  });
}
