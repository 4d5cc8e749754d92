/** Hands the user a file that was made in the browser. */
export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Home Assistant's apps fetch it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
