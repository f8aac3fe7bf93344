import { parseGroovy } from '../../groovy/syntax/parse'
import type { Problem } from '../../source/problem'
import { languageOf } from '../../templates/template'
import type { Server } from '../server'
import { codeKindOf } from '../workspace/code-files'

/** Underlines the syntax errors of open files. It runs none of their code. */
export function syntaxErrors({ files, projects, diagnostics }: Server): void {
  const source = diagnostics.createSource()
  const waiting = new Set<string>()

  function problemsIn(path: string): readonly Problem[] {
    const file = files.buffer(path)
    const kind = codeKindOf(projects.of(path)?.relativePath(path) ?? '')
    if (!file || !kind) return []
    if (kind === 'groovy' || kind === 'markup') return parseGroovy(file).problems
    return languageOf(path)?.syntaxProblems(file) ?? []
  }

  /** Edits that arrive together are parsed once. */
  function checkSoon(path: string): void {
    if (waiting.has(path)) return
    waiting.add(path)
    setTimeout(() => {
      waiting.delete(path)
      source.set(path, problemsIn(path))
    })
  }

  files.onDidOpenOrClose(checkSoon)
  files.onDidChange((changes) => {
    for (const { path, origin } of changes) if (origin === 'editor') checkSoon(path)
  })
  projects.onDidChange(() => files.openPaths.forEach(checkSoon))
}
