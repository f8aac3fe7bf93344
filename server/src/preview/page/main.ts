/** The script that the server puts first into every page. */
import { Cursor } from './cursor'
import { Editor } from './editor'
import { Inspector } from './inspector'
import { leaveShortcutsToEditor } from './keyboard'
import { followLinks, keepRequestsUnderPrefix } from './navigation'
import { Overlay } from './overlay'
import { scrollToLine } from './scrolling'
import { currentAddress, urlOf } from './settings'
import { OutsideStyle } from './styles'
import { Updates } from './updates'

const editor = new Editor()
const overlay = new Overlay(editor)
const inspector = new Inspector(editor)
const cursor = new Cursor()
const themeStyle = new OutsideStyle()

const updates = new Updates({
  onView(view, change) {
    if (view.html !== undefined) {
      cursor.update(view.marks, change)
      inspector.marks = view.marks
    }
    overlay.show(view)
  },
  onMove(address) {
    editor.tell({ type: 'shown', address, isMoved: true })
    if (address === currentAddress()) location.reload()
    else location.replace(urlOf(address))
  },
})

keepRequestsUnderPrefix()
followLinks(editor)
leaveShortcutsToEditor(editor)
editor.on('cursor', ({ position, isTyping }) => cursor.moveTo(position, isTyping))
editor.on('scroll', ({ position }) => scrollToLine(inspector.marks, position))
editor.on('theme', ({ theme }) => {
  const declarations = Object.entries(theme).map(([name, value]) => `--ssg-${name}: ${value}`)
  themeStyle.set(`:root { ${declarations.join('; ')} }`)
})
document.addEventListener('DOMContentLoaded', () => {
  editor.announce()
  void updates.follow()
})
