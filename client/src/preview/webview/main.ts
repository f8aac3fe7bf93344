/** The webview: a toolbar above a frame onto the server's pages, which keep themselves up to date. */
import type { MessageFromPage, MessageToPage } from '../../../../server/src/preview/protocol'
import { readable } from '../addresses'
import type { MessageFromWebview, MessageToWebview, SavedState, Scheme, WebviewSettings, Width } from '../messages'
import { History } from './history'
import { checkedMessage } from './page-messages'
import { Stage } from './stage'
import { currentTheme, editorScheme, onThemeChange } from './theme'
import { Toolbar, type ButtonName } from './toolbar'

const WIDTHS: readonly Width[] = ['phone', 'tablet', 'full']

const vscode = acquireVsCodeApi<SavedState, MessageFromWebview>()
const { root, editorKey } = JSON.parse(document.body.dataset.settings ?? '') as WebviewSettings
const restored = vscode.getState() ?? {}
const history = new History()
const stage = new Stage()
const toolbar = new Toolbar(press)
let cursor: (MessageToPage & { type: 'cursor' }) | undefined
let isInspecting = false
/** From our own navigation until a page answers, whose address may differ after a redirect. */
let isNavigating = false

function save(change: SavedState): void {
  vscode.setState({ ...vscode.getState(), ...change })
}

function tellPage(message: MessageToPage): void {
  stage.frame.contentWindow?.postMessage(message, new URL(root).origin)
}

function navigate(): void {
  isNavigating = true
  stage.frame.contentWindow?.location.replace(root + (history.current?.address ?? ''))
  showVisit()
}

function showVisit(): void {
  const { address = '', scrollY } = history.current ?? {}
  toolbar.setEnabled('back', history.canGo(-1))
  toolbar.setEnabled('forward', history.canGo(1))
  toolbar.setText('pickPage', `/${readable(address)}`)
  save({ address, scrollY })
}

function setWidth(width: Width): void {
  stage.setWidth(width)
  for (const name of WIDTHS) toolbar.setPressed(name, name === width)
  save({ width })
}

function pageScheme(): Scheme {
  return vscode.getState()?.scheme ?? editorScheme()
}

function showScheme(): void {
  stage.setScheme(pageScheme())
  toolbar.setPressed('dark', pageScheme() === 'dark')
}

function switchScheme(): void {
  const scheme = pageScheme() === 'dark' ? 'light' : 'dark'
  save({ scheme: scheme === editorScheme() ? undefined : scheme })
  showScheme()
}

function setInspecting(isOn: boolean): void {
  isInspecting = isOn
  toolbar.setPressed('inspect', isOn)
  tellPage({ type: 'inspect', isOn })
}

function press(name: ButtonName): void {
  switch (name) {
    case 'back':
    case 'forward':
      history.go(name === 'back' ? -1 : 1)
      return navigate()
    case 'reload':
      vscode.postMessage({ type: 'reconnect' })
      // Going to the same address would only scroll to its anchor.
      return history.current?.address.includes('#') ? tellPage({ type: 'reload' }) : navigate()
    case 'phone':
    case 'tablet':
    case 'full':
      return setWidth(name)
    case 'dark':
      return switchScheme()
    case 'inspect':
      return setInspecting(!isInspecting)
    default:
      return vscode.postMessage({ type: name })
  }
}

function receiveFromExtension(message: MessageToWebview): void {
  switch (message.type) {
    case 'status':
      toolbar.setText('pickBuild', message.status.build)
      toolbar.setPressed('toggleLock', message.status.isLocked)
      return save(message.status)
    case 'show': {
      const { address } = message
      if (address === history.current?.address) return
      history.add({ address, scrollY: !history.current && address === restored.address ? restored.scrollY : undefined })
      return navigate()
    }
    case 'cursor':
      cursor = message
      return tellPage(message)
    case 'scroll':
      return tellPage(message)
  }
}

function greetPage(): void {
  const scrollY = isNavigating ? history.current?.scrollY : undefined
  tellPage({ type: 'hello', editorKey, scrollY })
  tellPage({ type: 'theme', theme: currentTheme() })
  tellPage({ type: 'inspect', isOn: isInspecting })
  // Only a page that was opened for the cursor scrolls to it.
  if (cursor) tellPage({ ...cursor, isTyping: !isNavigating || scrollY !== undefined })
}

function receiveFromPage(message: MessageFromPage): void {
  switch (message.type) {
    case 'loaded':
      return greetPage()
    case 'shown':
      if (isNavigating || message.isMoved) history.replace(message.address)
      else if (message.address !== history.current?.address) history.add({ address: message.address })
      isNavigating = message.isMoved
      showVisit()
      return vscode.postMessage({ type: 'shown', address: message.address })
    case 'scrolled':
      if (history.current && !isNavigating) history.current.scrollY = message.scrollY
      return showVisit()
    case 'inspected':
      return setInspecting(false)
    case 'openSource':
    case 'openLink':
      // A click in the frame counts for this window too, and a script alone has none.
      if (navigator.userActivation.isActive) vscode.postMessage(message)
  }
}

addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
  if (source === stage.frame.contentWindow) {
    const message = origin === new URL(root).origin ? checkedMessage(data) : undefined
    if (message) receiveFromPage(message)
  } else if (origin === window.origin) {
    receiveFromExtension(data as MessageToWebview)
  }
})
addEventListener('keydown', ({ key }) => key === 'Escape' && setInspecting(false))
onThemeChange(() => {
  tellPage({ type: 'theme', theme: currentTheme() })
  showScheme()
})

document.body.append(toolbar.element, stage.element)
setWidth(restored.width ?? 'full')
showScheme()
vscode.postMessage({ type: 'ready' })
