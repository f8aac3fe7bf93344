import { Disposable, IndentAction, languages, type OnEnterRule } from 'vscode'
import type { KnownProjects } from './known-projects'

const ARROW = /->\s*$/

const RULES: OnEnterRule[] = [
  // These rules replace VS Code's, of which this is the only one: a comment that is cut in two stays a comment.
  { beforeText: /(?:^|\s)\/\/\s*\S/, afterText: /\S/, action: { indentAction: IndentAction.None, appendText: '// ' } },
  { beforeText: ARROW, afterText: /^\s*\}/, action: { indentAction: IndentAction.IndentOutdent } },
  { beforeText: ARROW, action: { indentAction: IndentAction.Indent } },
]

/** Indents the line after `{ item ->`. Rules hold for all Groovy, so they are there only while a project is edited. */
export function indentClosures(projects: KnownProjects): Disposable {
  let rules: Disposable | undefined
  const following = projects.onDidChange(() => {
    if (projects.isActive) {
      rules ??= languages.setLanguageConfiguration('groovy', { onEnterRules: RULES })
    } else {
      rules?.dispose()
      rules = undefined
    }
  })
  return Disposable.from(following, { dispose: () => rules?.dispose() })
}
