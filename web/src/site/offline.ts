/** Modules that loaded before the service worker took over pass through it once, so that it keeps them. */
function cacheLoadedModules(root: URL) {
  for (const { name } of performance.getEntriesByType('resource')) {
    if (name.startsWith(`${root}assets/`) && name.endsWith('.wasm')) {
      fetch(name)
        .then((response) => response.blob())
        .catch(() => {});
    }
  }
}

/** Starts the service worker once the page has what it needs. Without one, the site works online. */
export function workOffline(root: URL) {
  addEventListener('load', async () => {
    try {
      const workers = navigator.serviceWorker;
      if (!workers.controller) {
        workers.addEventListener('controllerchange', () => cacheLoadedModules(root), {
          once: true,
        });
      }
      await workers.register(new URL('sw.js', root));
    } catch {
      // Plain http, private windows and sandboxed frames have no service workers.
    }
  });
}
