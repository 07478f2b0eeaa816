/** The switch between light and dark. It runs before the page is drawn, to avoid a flash. */
import { byId } from './dom.ts';

const key = 'coral66-theme';
const { style } = document.documentElement;

function switchTheme(): void {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : prefersDark;
  style.colorScheme = isDark ? 'light' : 'dark';
  localStorage.setItem(key, style.colorScheme);
}

addEventListener('DOMContentLoaded', () => {
  byId('site-theme', HTMLButtonElement).addEventListener('click', switchTheme);
});
style.colorScheme = localStorage.getItem(key) ?? '';
