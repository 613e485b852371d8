/** Opens a link by way of the address, so that Back returns to the present picture. Any language that it names is kept. */
export function goTo(fragment: string): void {
  const language = /[#&](lang=[\w-]+)/.exec(location.hash)?.[1];
  history.pushState(null, "", `#${fragment}${language ? `&${language}` : ""}`);
  dispatchEvent(new PopStateEvent("popstate"));
}
