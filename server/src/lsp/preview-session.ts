import { randomUUID } from 'node:crypto'
import { Emitter } from 'vscode-languageserver'
import { RunningPreview } from '../live/running-preview'
import type { Surroundings } from '../live/surroundings'
import { DEFAULT_BUILD } from '../script/build-list'
import { Refusal } from './guard'
import type { OpenProject } from './workspace/open-project'

interface Session {
  readonly project: OpenProject
  readonly preview: RunningPreview
  readonly editorKey: string
  readonly root: Promise<string>
  /** Of the page that the editor shows. */
  address?: string
}

/** The one preview of an editor's window. */
export class PreviewSession {
  current: Session | undefined
  private readonly changed = new Emitter<void>()
  /** It has started, stopped, or gone to another page or build. */
  readonly onDidChange = this.changed.event

  /** Refuses where there is none. */
  get running(): RunningPreview {
    if (!this.current) throw new Refusal('The preview is not running. Reload it.')
    return this.current.preview
  }

  start(project: OpenProject, surroundings: Surroundings, onPrint: (text: string) => void): Session {
    this.stop()
    const editorKey = randomUUID()
    const preview = new RunningPreview({ surroundings, build: DEFAULT_BUILD, options: {}, editorKey, onPrint })
    project.onDidClose(() => this.current?.project === project && this.stop())
    this.current = { project, preview, editorKey, root: preview.server.listen(0) }
    this.changed.fire()
    return this.current
  }

  stop(): void {
    this.current?.preview.dispose()
    this.current = undefined
    this.changed.fire()
  }

  setBuild(name: string): void {
    this.running.server.build = name
    this.changed.fire()
  }

  setAddress(address: string): void {
    if (!this.current || this.current.address === address) return
    this.current.address = address
    this.changed.fire()
  }
}
