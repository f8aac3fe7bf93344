import type { Problem } from '../../source/problem'
import type { ProblemSource } from '../diagnostics'
import type { Files } from '../workspace/files'
import type { OpenProject } from '../workspace/open-project'

/** The problems of a project's last build. Those of a file are shown only while it reads as it did in that build. */
export class BuildProblems {
  private problems: readonly Problem[] = []
  private textsAsBuilt = new Map<string, string | undefined>()

  constructor(
    private readonly source: ProblemSource,
    private readonly files: Files,
    private readonly project: OpenProject,
  ) {
    const following = files.onDidChange((changes) => {
      if (changes.some(({ path, origin }) => origin === 'disk' || this.textsAsBuilt.has(path))) this.show()
    })
    project.onDidClose(() => {
      following.dispose()
      this.replace([])
    })
  }

  replace(problems: readonly Problem[]): void {
    const paths = new Set(problems.map(({ place }) => place.file.path))
    this.problems = problems
    this.textsAsBuilt = new Map(Array.from(paths, (path) => [path, this.files.readSaved(path)?.text]))
    this.show()
  }

  private show(): void {
    const edited = new Set<string>()
    for (const [path, text] of this.textsAsBuilt) {
      if (withPlainLineEnds(this.files.read(path)?.text) !== withPlainLineEnds(text)) edited.add(path)
    }
    this.source.set(
      this.project.root,
      this.problems.filter(({ place }) => !edited.has(place.file.path)),
    )
  }
}

/** An editor gives all lines of a buffer the same end. */
function withPlainLineEnds(text: string | undefined): string | undefined {
  return text?.replace(/\r\n?/g, '\n')
}
