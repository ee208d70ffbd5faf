// The language and the theme of this browser. It is a blocking script, so that a dark control room
// never sees a white flash.
(() => {
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  root.dataset.theme = localStorage.getItem('theme') ?? system;

  document.addEventListener('click', (event) => {
    const button = event.target instanceof Element ? event.target.closest('button') : null;
    if (button?.id === 'theme') {
      root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
      localStorage.setItem('theme', root.dataset.theme);
      document.dispatchEvent(new Event('themechange'));
    } else if (button?.id === 'language') {
      const tenYearsS = 10 * 365 * 86400;
      const secure = location.protocol === 'https:' ? '; Secure' : '';
      document.cookie = `language=${button.lang}; path=${root.dataset.root}; max-age=${tenYearsS}; SameSite=Lax${secure}`;
      location.reload();
    }
  });
})();
