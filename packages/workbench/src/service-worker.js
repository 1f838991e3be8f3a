// Keeps the whole static app in a cache, so that it works offline. The build fills in its list of files.

const { version, files } = self.BUILD;
const PREFIX = `savekit ${self.registration.scope} `;
const CACHE = PREFIX + version;

async function fillCache() {
  // The browser's own cache may still hold the last release's page, which names files that are gone.
  const requests = files.map((file) => new Request(file, { cache: 'no-cache' }));
  await (await caches.open(CACHE)).addAll(requests);
}

async function dropOldCaches() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

async function answer(request) {
  const cached = () => caches.match(request, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  // The page itself comes from the network when there is one, so that a new release is picked up.
  if (request.mode === 'navigate') return fetch(request).catch(cached);
  return (await cached()) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(fillCache()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldCaches().then(() => self.clients.claim())));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
