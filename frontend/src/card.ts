// Defines the dashboard card, and lists it in Home Assistant's card picker.

import "./card/card";
import { CARD_TYPE, suggestionFor } from "./card/config";
import { t, useLanguage } from "./common/localize";

declare global {
  interface Window {
    customCards?: object[];
  }
}

// The picker and the editor need words before any card has been given `hass`.
const page = document.documentElement;
const followLanguage = (): void => void useLanguage(page.lang);
new MutationObserver(followLanguage).observe(page, { attributeFilter: ["lang"] });
followLanguage();

(window.customCards ??= []).push({
  type: CARD_TYPE,
  name: "Pixelbridge",
  get description() {
    return t("card.description");
  },
  preview: true,
  getEntitySuggestion: suggestionFor,
});
