let wasAsked = false;

/** Asks the browser not to clear the projects when it is short of room. Firefox would ask the user, so it is spared. */
export function askForPersistence(): void {
  if (wasAsked || !isSecureContext || navigator.userAgent.includes('Firefox')) return;
  wasAsked = true;
  navigator.storage.persist().catch(() => undefined);
}
