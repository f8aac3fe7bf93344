import type { Theme } from '../../../../server/src/preview/protocol'

const VARIABLES = {
  background: 'editor-background',
  panel: 'editorWidget-background',
  text: 'foreground',
  border: 'editorWidget-border',
  accent: 'focusBorder',
  link: 'textLink-foreground',
  error: 'errorForeground',
  font: 'font-family',
  'code-font': 'editor-font-family',
}

export function currentTheme(): Theme {
  const style = getComputedStyle(document.documentElement)
  const values = Object.entries(VARIABLES).map(([name, variable]) => [
    name,
    style.getPropertyValue(`--vscode-${variable}`),
  ])
  const isLight = document.body.dataset.vscodeThemeKind?.endsWith('light')
  return {
    ...Object.fromEntries(values.filter(([, value]) => value !== '')),
    scheme: isLight ? 'light' : 'dark',
  } as Theme
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener)
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true })
}
