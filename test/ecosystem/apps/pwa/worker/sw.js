const urls = self.__WB_MANIFEST.map(({ url }) => url);

self.addEventListener('install', (event) => {
  event.waitUntil(caches.open('app').then((cache) => cache.addAll([...new Set(urls)])));
});
