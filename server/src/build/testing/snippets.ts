/** Which code the documents include, and which they only quote. */
import { ProblemList } from '../../site/problem-list'
import { pathBelow, resolvePath } from '../../source/paths'
import { errorAt, type Problem } from '../../source/problem'
import type { Place, SourceFile } from '../../source/source-file'
import { directivesAbove } from '../../texts/asciidoc/assembly'
import type { AsciiDocBody } from '../../texts/asciidoc/convert'
import { placeOfLine } from '../../texts/asciidoc/lines'
import { markdownParserFor } from '../../texts/markdown/parser/markdown'
import { PLAIN_MARKDOWN } from '../../texts/markdown/parser/markdown-options'
import { hasRoomForTokens, lackOfRoom } from '../../texts/markdown/parser/room'
import type { Project } from '../project'
import { TEST_FOLDER } from './find-tests'

interface SnippetUse {
  /** Of the included file. */
  readonly path: string
  readonly lineStarts: readonly number[]
  readonly directive: Place
}

export interface Snippets {
  readonly inclusions: readonly SnippetUse[]
  /** A problem for each Groovy block that comes from no test. */
  readonly untested: readonly Problem[]
  /** What keeps the documents from being read, such as a tag that is gone. */
  readonly problems: readonly Problem[]
}

export function snippetsOf(project: Project, buildNames: readonly string[]): Snippets {
  const inclusions = new Map<string, SnippetUse>()
  const [untested, problems] = [new ProblemList(), new ProblemList()]
  for (const name of buildNames.length > 0 ? buildNames : project.declaredBuildNames) {
    const plan = project.plan(name)
    if (!plan.canWrite) problems.addAll(plan.problems)
    for (const { file, asciiDocBody } of plan.texts()) {
      const body = asciiDocBody()
      untested.addAll(body ? untestedIn(body, resolvePath(project.root, TEST_FOLDER)) : untestedFences(file))
      problems.addAll(body?.problems.filter(({ severity }) => severity === 'error') ?? [])
      for (const { file: included, lines, directive } of body?.inclusions ?? []) {
        const use = {
          path: included.path,
          lineStarts: lines.map(({ start }) => start),
          directive: placeOfLine(directive),
        }
        inclusions.set(`${directive.file.path} ${directive.start} ${use.path}`, use)
      }
    }
  }
  return { inclusions: [...inclusions.values()], untested: untested.toArray(), problems: problems.toArray() }
}

function untestedIn(body: AsciiDocBody, testFolder: string): Problem[] {
  const advice = "Include it from a file of 'test/', or mark it as [source%untested,groovy]."
  return body.codeBlocks().flatMap(({ language, isUntested, lines }) => {
    const line =
      language?.toLowerCase() === 'groovy' && !isUntested
        ? lines.find(({ file }) => !pathBelow(testFolder, file.path))
        : undefined
    const isIncludedCode = line && !/\.(?:adoc|asciidoc)$/i.test(line.file.path)
    return line ? [untestedAt(isIncludedCode ? directivesAbove(line)[0] : placeOfLine(line), advice)] : []
  })
}

function untestedFences(file: SourceFile): Problem[] {
  if (!/(?:```|~~~) *groovy/i.test(file.text)) return []
  if (!hasRoomForTokens(file.text)) return [errorAt(file.at(), 'memory-limit', lackOfRoom().message)]
  const fences = markdownParserFor(PLAIN_MARKDOWN)
    .parse(file.text, {})
    .filter(({ type, info }) => type === 'fence' && /^ *groovy\b(?!.*\buntested\b)/i.test(info))
  return fences.map(({ map }) =>
    untestedAt(
      file.at(file.lineSpan((map?.[0] ?? 0) + 1)),
      "Markdown cannot include one: use AsciiDoc, or write 'groovy untested'.",
    ),
  )
}

function untestedAt(place: Place, advice: string): Problem {
  return errorAt(place, 'untested-snippet', `This Groovy block comes from no test. ${advice}`)
}
