// Applies the header's switches, and remembers them. It runs before the first paint, so that nothing flashes.
{
  const KEY = 'zfuse-gallery-1';
  const form = document.getElementById('switches');
  const root = document.documentElement;

  function restore() {
    const scheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const saved = new URLSearchParams(localStorage.getItem(KEY) ?? { scheme, brand: 'indigo' });
    for (const field of form.elements) {
      if (field.type !== 'select-one') field.checked = saved.get(field.name) === field.value;
      else if (saved.has(field.name)) field.value = saved.get(field.name);
    }
  }

  function apply() {
    const { scheme, compact, rtl, brand, locale } = Object.fromEntries(new FormData(form));
    root.dataset.zTheme = compact ? `${scheme} compact` : scheme;
    root.dataset.brand = brand;
    for (const stage of document.querySelectorAll('.stage')) stage.dir = rtl ? 'rtl' : 'ltr';
    zk.setLocale(locale).catch(zk.error);
  }

  form.addEventListener('change', () => {
    apply();
    localStorage.setItem(KEY, new URLSearchParams(new FormData(form)));
  });
  document.addEventListener('DOMContentLoaded', () => {
    apply();
    // On a narrow screen the menu is a row that scrolls.
    const current = document.querySelector('nav [aria-current]');
    current.parentNode.scrollLeft = current.offsetLeft - (innerWidth - current.offsetWidth) / 2;
  });
  restore();
  apply();
}
