// Reloads a page of `./build.sh dev` once the server has another build than the page came from.

const ownBuild = new URL(import.meta.url).search.slice(1);

async function poll() {
  try {
    const response = await fetch('/build-id.txt');
    if (response.ok && (await response.text()) !== ownBuild) return location.reload();
  } catch {
    // The server is stopped, and may be started again.
  }
  setTimeout(poll, 300);
}

poll();
