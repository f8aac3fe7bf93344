import type { Editor } from './editor'

const SHORTCUT_STARTS = ['Control', 'Meta', 'F1']

/**
 * The editor hears no key that is pressed in a page, and must not take a page's word for one. So the page gives up the
 * focus when a shortcut begins, unless the shortcut may be meant for a selection or a field.
 */
export function leaveShortcutsToEditor(editor: Editor): void {
  addEventListener('keydown', (event) => {
    if (!editor.isPresent || !SHORTCUT_STARTS.includes(event.key)) return
    const [target] = event.composedPath()
    const isInField = target instanceof Element && target.matches('input, textarea, :read-write')
    const hasSelection = getSelection()?.isCollapsed === false
    if (event.key !== 'F1' && (isInField || hasSelection)) return
    event.preventDefault()
    parent.focus()
  })
}
