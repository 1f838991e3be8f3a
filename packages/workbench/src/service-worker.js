// Keeps the whole static app in a cache, so that it works offline. The build fills in its list of files.

const { version, files } = self.BUILD;
const PREFIX = `savekit ${self.registration.scope} `;
const CACHE = PREFIX + version;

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

self.addEventListener('install', (event) => event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(files))));
self.addEventListener('activate', (event) => event.waitUntil(dropOldCaches().then(() => self.clients.claim())));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
