import type { ExcerptLine, PageView, ShownProblem, SourcePosition } from '../protocol'
import type { Editor } from './editor'
import { createElement, Layer } from './layer'
import style from './overlay.css'
import { settings } from './settings'

/** Shows errors over the last good page. It can be folded away, and starts so when the page itself is sound. */
export class Overlay {
  private readonly layer = new Layer('ssg-overlay', style)
  private readonly details = createElement('details', '')
  private hadFailed: boolean | undefined

  constructor(private readonly editor: Editor) {
    this.details.role = 'alert'
  }

  show({ html, problems }: PageView): void {
    const hasFailed = problems.length === 0 ? undefined : html === undefined
    if (hasFailed !== this.hadFailed) this.details.open = hasFailed === true
    this.hadFailed = hasFailed
    if (hasFailed === undefined) return this.layer.hide()
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`
    const summary = hasFailed ? `This page cannot be updated: ${count}` : `${count} elsewhere in the site`
    this.details.replaceChildren(
      createElement('summary', '', summary),
      ...problems.map((problem) => this.sectionFor(problem)),
    )
    this.layer.show(this.details)
  }

  private sectionFor({ message, code, position, excerpt, notes }: ShownProblem): HTMLElement {
    return createElement(
      'section',
      '',
      createElement('div', 'message', message),
      createElement('div', '', this.linkTo(position), createElement('span', 'faint', ` [${code}]`)),
      ...(excerpt.length > 0 ? [excerptOf(excerpt)] : []),
      ...notes.map((note) =>
        createElement('div', '', createElement('span', 'faint', `${note.message} `), this.linkTo(note.position)),
      ),
    )
  }

  private linkTo(position: SourcePosition): HTMLElement {
    const { file, line, column } = position
    const link = createElement('a', '', `${file}:${line}:${column}`)
    const path = /^(?:[A-Z]:)?\//.test(file) ? file : `${settings.projectFolder}/${file}`
    const encodedPath = encodeURI(path.replace(/^\//, '')).replace(/[#?]/g, encodeURIComponent)
    link.href = `vscode://file/${encodedPath}:${line}:${column}`
    link.addEventListener('click', (event) => {
      if (!this.editor.isPresent) return
      event.preventDefault()
      this.editor.tell({ type: 'openSource', position })
    })
    return link
  }
}

function excerptOf(lines: readonly ExcerptLine[]): HTMLElement {
  const width = String(lines.at(-1)?.line).length
  const rows = lines.map(({ line, before, marked, after }) => {
    const number = createElement('span', 'faint', `${String(line).padStart(width)}  `)
    const code = createElement('span', '', before, marked && createElement('mark', '', marked), after)
    return createElement('div', '', number, code)
  })
  return createElement('pre', '', ...rows)
}
