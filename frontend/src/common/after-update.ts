// A page that was open while the integration was updated still has the old bundle's elements.
// They cannot be defined twice, so the new panel would stay blank until the page is loaded anew.

function reloadForPanel(): void {
  const isWanted = location.pathname.split("/")[1] === "pixelbridge";
  if (isWanted && !customElements.get("pixelbridge-panel")) location.reload();
}

if (customElements.get("pixelbridge-live-view")) {
  window.addEventListener("location-changed", reloadForPanel);
  reloadForPanel();
}
