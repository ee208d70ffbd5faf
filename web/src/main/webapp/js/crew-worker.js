// The service worker of the page for crews. It opens the page from the copy that crew.js keeps,
// when the server does not answer. Reports and tasks never pass through it.
const COPY = 'crew';
const PATIENCE_MS = 4000;

/** The pages that were opened from the copy, and so take their scripts from it too. */
const copied = new Set();

/** @param {FetchEvent} event */
async function answer({ request, clientId, resultingClientId }) {
  const copy = await caches.match(request, { cacheName: COPY, ignoreSearch: true, ignoreVary: true });
  if (!copy) {
    return fetch(request);
  }
  if (!copied.has(clientId)) {
    const late = new Promise((giveUp) => setTimeout(giveUp, PATIENCE_MS));
    const fresh = await Promise.race([fetch(request).catch(() => null), late]);
    // A server that is starting answers with an error, and one that wants a login with a redirect.
    if (fresh && fresh.status < 400) {
      return fresh;
    }
  }
  if (request.mode === 'navigate') {
    copied.add(resultingClientId);
  }
  return copy;
}

addEventListener('install', () => skipWaiting());
addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.destination !== '') {
    event.respondWith(answer(event));
  }
});
