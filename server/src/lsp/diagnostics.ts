import {
  DiagnosticSeverity,
  Emitter,
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
} from 'vscode-languageserver'
import { withoutRepeats } from '../analysis/checks/repeats'
import { asUserWants } from '../analysis/checks/severities'
import { isAbsolutePath, nameOf } from '../source/paths'
import type { Note, Problem } from '../source/problem'
import { rangeOf } from './positions'
import type { Settings } from './settings'
import type { Files } from './workspace/files'

export interface ProblemSource {
  /**
   * Replaces what this source last gave under `key`, such as a file's path or a project's root.
   * The problems may lie in any files.
   */
  set(key: string, problems: readonly Problem[]): void
}

/** By path, then by key. */
type ProblemsOfSource = Map<string, Map<string, Problem[]>>

/** The one publisher. Where sources find the same code on the same line, only the source made first is shown. */
export class Diagnostics {
  private readonly sources: ProblemsOfSource[] = []
  private readonly outdated = new Set<string>()
  private readonly published = new Map<string, { uri: string; json: string }>()
  private readonly changed = new Emitter<void>()
  readonly onDidChange = this.changed.event

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: ClientCapabilities,
    private readonly files: Files,
    private readonly settings: Settings,
  ) {
    settings.onDidChange(() =>
      this.sources.forEach((source) => source.forEach((_problems, path) => this.publishSoon(path))),
    )
    // Some clients forget the diagnostics of a file that they close.
    files.onDidOpenOrClose((path) => {
      const last = this.published.get(path)
      if (!last) return
      last.json = ''
      this.publishSoon(path)
    })
  }

  createSource(): ProblemSource {
    const byPath: ProblemsOfSource = new Map()
    const pathsByKey = new Map<string, Set<string>>()
    this.sources.push(byPath)
    return {
      set: (key, problems) => {
        for (const path of pathsByKey.get(key) ?? []) {
          byPath.get(path)?.delete(key)
          this.publishSoon(path)
        }
        const paths = new Set<string>()
        for (const problem of problems.flatMap(inRealFile)) {
          const { path } = problem.place.file
          const byKey = byPath.get(path) ?? new Map<string, Problem[]>()
          if (!paths.has(path)) byPath.set(path, byKey.set(key, []))
          byKey.get(key)?.push(problem)
          paths.add(path)
          this.publishSoon(path)
        }
        pathsByKey.set(key, paths)
      },
    }
  }

  /** The problems that the client shows in a file. */
  problemsIn(path: string): Problem[] {
    const lists = this.sources.map((source) => distinct([...(source.get(path)?.values() ?? [])].flat()))
    return asUserWants(withoutRepeats(lists), (code) => this.settings.get(`severity.${code}`))
  }

  /** In a microtask, so that the problems of a request arrive before its answer. */
  private publishSoon(path: string): void {
    if (this.outdated.size === 0) queueMicrotask(() => this.publish())
    this.outdated.add(path)
  }

  private publish(): void {
    const paths = [...this.outdated]
    this.outdated.clear()
    for (const path of paths) {
      const diagnostics = this.problemsIn(path).map((problem) => this.diagnosticFor(problem))
      const json = JSON.stringify(diagnostics)
      const last = this.published.get(path)
      if (json === (last?.json ?? '[]')) continue
      const uri = this.files.buffer(path) || !last ? this.files.uriOf(path) : last.uri
      if (diagnostics.length > 0) this.published.set(path, { uri, json })
      else this.published.delete(path)
      void this.connection.sendDiagnostics({ uri, diagnostics })
      this.changed.fire()
    }
  }

  private diagnosticFor({ code, severity, message, place, notes = [] }: Problem): Diagnostic {
    const diagnostic = {
      source: 'ssg',
      code,
      severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      range: rangeOf(place),
      message,
    }
    if (notes.length === 0) return diagnostic
    if (!this.capabilities.textDocument?.publishDiagnostics?.relatedInformation) {
      return { ...diagnostic, message: [message, ...notes.map(describeNote)].join('\n') }
    }
    const relatedInformation = notes
      .filter((note) => isAbsolutePath(note.place.file.path))
      .map((note) => ({ location: this.files.locationOf(note.place), message: describeNote(note) }))
    return { ...diagnostic, relatedInformation }
  }
}

/** Keeps the first of those that say the same at the same place. */
function distinct(problems: readonly Problem[]): Problem[] {
  const byKey = new Map<string, Problem>()
  for (const problem of problems) {
    const key = `${problem.place.span.start} ${problem.message}`
    if (!byKey.has(key)) byKey.set(key, problem)
  }
  return [...byKey.values()]
}

/** Code that was made from a string has no file to open, so its problem stands at the call that ran it. */
function inRealFile(problem: Problem): Problem[] {
  const places = [problem, ...(problem.notes ?? [])].map(({ place }) => place)
  const place = places.find(({ file }) => isAbsolutePath(file.path))
  if (!place) return []
  return [place === problem.place ? problem : { ...problem, place }]
}

/** A note's message is worded to be followed by its place. */
export function describeNote({ message, place }: Note): string {
  return `${message} ${nameOf(place.file.path)}:${place.file.lineAndColumn(place.span.start).line}`
}
