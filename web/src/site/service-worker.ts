// Keeps the site for offline use. Pages come from the network whenever it answers, and name
// their assets by hash, so a page never gets the files of another release. docs/deployment.md
// explains it in full.

/** Written into sw.js by internal/site/offline.go. */
interface Release {
  id: string;
  eager: string[];
  lazy: string[];
}

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends LifeEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

// TypeScript's own types for workers cannot share a project with those of the DOM.
declare const self: {
  release: Release;
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
};

const TIMEOUT_MS = 4000;

const { release } = self;
const { scope } = self.registration;
// Several copies of the site may share an origin.
const family = `rdd-playground ${scope} `;
const cacheName = family + release.id;

const isHashed = (url: string) =>
  [`${scope}assets/`, `${scope}embed.js?v=`].some((start) => url.startsWith(start));
const withoutHash = (url: string) => url.replace(/-\w+(\.\w+)$/, '$1');

async function earlierCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
}

/** The large files of this release whose earlier versions were used. */
async function stillWanted(): Promise<string[]> {
  const used = new Set<string>();
  for (const name of await earlierCaches()) {
    for (const { url } of await (await caches.open(name)).keys()) used.add(withoutHash(url));
  }
  return release.lazy.filter((file) => used.has(withoutHash(scope + file)));
}

async function download(url: string): Promise<Response> {
  const known = isHashed(url) && (await caches.match(url));
  const response = known || (await fetch(url, { cache: isHashed(url) ? 'default' : 'no-cache' }));
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  // A page may not be answered with a response that remembers a redirect.
  return response.redirected ? new Response(response.body, response) : response;
}

async function install() {
  const isNew = !(await caches.has(cacheName));
  const cache = await caches.open(cacheName);
  try {
    const urls = [...release.eager, ...(await stillWanted())].map((file) => new URL(file, scope));
    await Promise.all(urls.map(async ({ href }) => cache.put(href, await download(href))));
    const latest = await (await download(`${scope}sw.js`)).text();
    if (!latest.includes(release.id)) throw new Error('A newer release came out meanwhile.');
  } catch (error) {
    if (isNew) await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

async function activate() {
  // The release before this one stays, for the tabs that still show it.
  await Promise.all((await earlierCaches()).slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function cacheFirst(event: FetchEvent): Promise<Response> {
  const cached = await caches.match(event.request.url, { ignoreVary: true });
  if (cached) return cached;
  const response = await fetch(event.request);
  if (response.status === 200) {
    const copy = response.clone();
    event.waitUntil(caches.open(cacheName).then((cache) => cache.put(event.request.url, copy)));
  }
  return response;
}

async function networkFirst(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  const find = (key: string) => caches.match(key, { cacheName, ignoreVary: true });
  const cached = await find(url);
  // Hosts without our headers let browsers reuse a page for minutes, after its assets are gone.
  const fresh = fetch(request, { cache: 'no-cache' });
  if (!cached) {
    return fresh.catch(async () =>
      (await find(`${url}/`)) ? Response.redirect(`${url}/`) : Response.error(),
    );
  }
  return Promise.race([
    fresh.then(
      (response) => (response.status >= 500 ? cached : response),
      () => cached,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, TIMEOUT_MS, cached)),
  ]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  if (isHashed(request.url)) event.respondWith(cacheFirst(event));
  else if (request.mode === 'navigate') event.respondWith(networkFirst(request));
});

export {};
