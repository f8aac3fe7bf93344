import type { Theme } from '../../../../server/src/preview/protocol'
import type { Scheme } from '../messages'

const VARIABLES = {
  background: 'editor-background',
  panel: 'editorWidget-background',
  text: 'foreground',
  border: 'editorWidget-border',
  accent: 'focusBorder',
  link: 'textLink-foreground',
  error: 'errorForeground',
  warning: 'editorWarning-foreground',
  font: 'font-family',
  'code-font': 'editor-font-family',
}

export function currentTheme(): Theme {
  const style = getComputedStyle(document.documentElement)
  const values = Object.entries(VARIABLES).map(([name, variable]) => [
    name,
    style.getPropertyValue(`--vscode-${variable}`),
  ])
  return {
    ...Object.fromEntries(values.filter(([, value]) => value !== '')),
    scheme: editorScheme(),
  } as Theme
}

export function editorScheme(): Scheme {
  return document.body.dataset.vscodeThemeKind?.endsWith('light') ? 'light' : 'dark'
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener)
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true })
}
