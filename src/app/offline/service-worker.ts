/// <reference lib="webworker" />
/**
 * Keeps the whole app for use without a network. A new release takes over at once, but the files of earlier
 * ones stay until no tab can need them, so an old tab still finds what it loads on first use.
 */
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);
const assets = new URL('assets/', self.location.href).href;

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));
// These have their hash in their name, so whichever release stored one, it is the right one.
registerRoute(
  ({ url }) => url.href.startsWith(assets),
  async ({ request }) => (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request),
);

self.addEventListener('install', (event) => {
  event.waitUntil(precache.install(event).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

async function dropEarlierReleases(event: ExtendableMessageEvent): Promise<void> {
  const { scope, installing, waiting } = self.registration;
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const tabs = windows.filter(({ url }) => url.startsWith(scope));
  const isOfThisRelease = precache.getCacheKeyForURL(String(event.data)) !== undefined;
  if (tabs.length === 1 && isOfThisRelease && !installing && !waiting)
    await precache.activate(event);
}

// A tab that has started sends the address of its script.
self.addEventListener('message', (event) => event.waitUntil(dropEarlierReleases(event)));
