import back from '@vscode/codicons/src/icons/arrow-left.svg'
import forward from '@vscode/codicons/src/icons/arrow-right.svg'
import chevron from '@vscode/codicons/src/icons/chevron-down.svg'
import scheme from '@vscode/codicons/src/icons/color-mode.svg'
import phone from '@vscode/codicons/src/icons/device-mobile.svg'
import inspect from '@vscode/codicons/src/icons/inspect.svg'
import external from '@vscode/codicons/src/icons/link-external.svg'
import pin from '@vscode/codicons/src/icons/pin.svg'
import refresh from '@vscode/codicons/src/icons/refresh.svg'
import desktop from '@vscode/codicons/src/icons/vm.svg'
import tablet from './tablet.svg'

/** By name, in their order: the label and the icon. */
const BUTTONS = {
  back: ['Back', back],
  forward: ['Forward', forward],
  reload: ['Reload', refresh],
  pickPage: ['Go to Page', chevron],
  pickBuild: ['Choose Build', chevron],
  phone: ['Phone Width', phone],
  tablet: ['Tablet Width', tablet],
  full: ['Full Width', desktop],
  dark: ['Dark Colours', scheme],
  inspect: ['Open the Source of an Element', inspect],
  toggleLock: ['Lock to This Page', pin],
  openInBrowser: ['Open in Browser', external],
} as const

export type ButtonName = keyof typeof BUTTONS

/** One stop for Tab, with the arrow keys, Home and End inside it, as VS Code's own toolbars. */
export class Toolbar {
  readonly element = document.createElement('div')
  private readonly buttons = new Map<ButtonName, HTMLButtonElement>()

  constructor(onPress: (name: ButtonName) => void) {
    this.element.role = 'toolbar'
    this.element.ariaLabel = 'Preview'
    for (const name of Object.keys(BUTTONS) as ButtonName[]) {
      const [label, icon] = BUTTONS[name]
      const button = document.createElement('button')
      Object.assign(button, {
        name,
        title: label,
        ariaLabel: label,
        innerHTML: icon,
        tabIndex: name === 'reload' ? 0 : -1,
      })
      button.addEventListener('click', () => {
        if (button.ariaDisabled !== 'true') onPress(name)
      })
      this.buttons.set(name, button)
    }
    this.element.append(...this.buttons.values())
    this.element.addEventListener('keydown', (event) => this.moveFocus(event))
    this.element.addEventListener('focusin', ({ target }) => {
      for (const button of this.buttons.values()) button.tabIndex = button === target ? 0 : -1
    })
  }

  setPressed(name: ButtonName, isPressed: boolean): void {
    this.buttons.get(name)?.setAttribute('aria-pressed', String(isPressed))
  }

  /** A disabled button keeps the focus, which would else be lost on reaching the end of the history. */
  setEnabled(name: ButtonName, isEnabled: boolean): void {
    this.buttons.get(name)?.setAttribute('aria-disabled', String(!isEnabled))
  }

  setText(name: ButtonName, text: string): void {
    const button = this.buttons.get(name)
    const span = button?.querySelector('span') ?? document.createElement('span')
    span.textContent = text
    button?.prepend(span)
    for (const attribute of ['aria-label', 'title']) button?.setAttribute(attribute, `${BUTTONS[name][0]}: ${text}`)
  }

  private moveFocus(event: KeyboardEvent): void {
    const buttons = [...this.buttons.values()]
    const index = buttons.findIndex((button) => button === event.target)
    const targets: Record<string, number | undefined> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    }
    const target = targets[event.key]
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    buttons.at(target % buttons.length)?.focus()
  }
}
