const KEY = 'faultcast-theme';

export const savedTheme = (): string => localStorage.getItem(KEY) ?? 'system';

export function applyTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(KEY, theme);
}
