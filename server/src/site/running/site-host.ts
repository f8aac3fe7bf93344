import { GroovyEngine } from '../../groovy/engine'
import { currentCallPlace } from '../../groovy/runtime/call-site'
import { compilationFailure, IOException, raiseProblem } from '../../groovy/runtime/exceptions'
import { asThrown, problemsOf } from '../../groovy/runtime/failure'
import type { Host, LogLevel, Region } from '../../groovy/runtime/host'
import { restartMemoryWatch } from '../../groovy/runtime/memory-watch'
import type { Output, OutputFailure } from '../../output/output'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { isAbsolutePath, pathBelow, resolvePath } from '../../source/paths'
import type { Problem } from '../../source/problem'
import { SourceFile, type Place } from '../../source/source-file'
import type { AsciiDocText, ReadyBody } from '../../texts/asciidoc/asciidoc-text'
import type { AsciiDocSettings } from '../../texts/asciidoc/settings'
import type { Conversion } from '../../texts/markdown/conversion'
import type { ParsedText } from '../../texts/markdown/parsed-text'
import type { MarkdownOptions } from '../../texts/markdown/parser/markdown-options'
import type { DiskInput } from '../inputs/input'
import { stampOfFolder } from '../inputs/ledger'
import { Reads } from '../inputs/reads'
import { RecordingFileSystem } from '../inputs/recording-file-system'
import type { SiteActivity } from './activity'
import { explainDate } from './dates-of-texts'
import { scriptPathOf, type ProjectOptions, type SiteConsole } from './project-options'
import { guessedEncoding, SourceReader } from './source-reader'

/** Other threads that convert the texts of one build. `undefined` stands for a text that they have not finished. */
export interface Conversions {
  /** Up to so many texts are about to be offered, so the first few can tell whether threads will pay. */
  expect(count: number): void
  /** For a text that will probably be wanted. */
  offer(text: ParsedText | AsciiDocText, markdown: MarkdownOptions, asciiDoc: AsciiDocSettings): void
  takeMarkdown(text: ParsedText): Conversion | undefined
  takeAsciiDoc(text: AsciiDocText, fileSystem: FileSystem): ReadyBody | undefined
}

/** What the host needs to know of the language of scripts. */
interface ScriptLanguage {
  readonly defaultImports: readonly string[]
  withAdvice(problem: Problem, scriptPath: string): Problem
}

/** What all the builds of a project share, and all that their Groovy code can reach. */
export class SiteHost implements Host {
  readonly root: string
  readonly fileSystem: FileSystem
  readonly console: SiteConsole
  readonly buildSrcFolders: readonly string[]
  readonly engine: GroovyEngine
  readonly reader: SourceReader
  /** Stands for the project as a whole, whether or not it has a script. */
  readonly scriptPlace: Place
  /** What is asked through this goes into no account. */
  readonly unrecorded: FileSystem
  /** Taken before any class is loaded, so that it stands for no later state of them. */
  readonly stampOfClasses: string
  /** False once any code has met the clock or the like, or has had an effect. */
  isRepeatable = true
  questionCount = 0
  readonly hasProbes: boolean
  /** Counts the edits that were taken in, and the pages that may have changed what others see. */
  readonly changes = { ofFiles: 0, ofValues: 0 }
  activity: SiteActivity = { problems: [] }
  /** Present while threads convert the texts of the build that is running. */
  conversions: Conversions | undefined
  /** What code has looked into outside a page, and what is kept in other ways than as one source. */
  private readonly readsOfPlans = new Reads()
  /** Only a new run of the script makes anew the objects that pages share. */
  private mayPageHaveChangedState = false
  private regionOfScript: Region | undefined
  /** The innermost. */
  private runningTemplate: SourceFile | undefined
  /** By path. Each would hold up every page that uses it for as long again. */
  private readonly stoppedTemplates = new Map<string, Problem>()

  constructor(
    { root, fileSystem, console, script, buildSrcDirs = ['buildSrc'], cache, ledger, recordsValues }: ProjectOptions,
    private readonly language: ScriptLanguage,
  ) {
    this.root = root
    this.hasProbes = recordsValues === true
    const noted = ledger?.over(fileSystem) ?? fileSystem
    this.fileSystem = new RecordingFileSystem(
      noted,
      (input) => this.noteQuestion(input),
      (file) => this.report(guessedEncoding(file)),
    )
    this.unrecorded = fileSystem
    this.console = console
    this.buildSrcFolders = buildSrcDirs.map((folder) => resolvePath(root, folder))
    this.stampOfClasses = this.buildSrcFolders.map((folder) => stampOfFolder(noted, folder)).join()
    this.engine = new GroovyEngine(this, { classPath: this.buildSrcFolders, defaultImports: language.defaultImports })
    this.reader = new SourceReader(noted, (problem) => this.report(problem), cache)
    this.scriptPlace = new SourceFile(scriptPathOf({ root, script }), '').at()
  }

  get inheritedRegion(): Region | undefined {
    return this.activity.build?.region ?? this.regionOfScript
  }

  /** Gives `undefined` when the action fails, and the activity then has the problems. */
  perform<T>(activity: SiteActivity, fallback: Place, action: () => T): T | undefined {
    const previous = this.activity
    this.activity = activity
    try {
      return this.engine.run(() => this.attempt(fallback, action))
    } finally {
      this.endActivity(previous)
    }
  }

  /** One step of the current activity, which goes on if the step fails. */
  attempt<T>(fallback: Place, action: () => T): T | undefined {
    restartMemoryWatch()
    try {
      return action()
    } catch (error) {
      const thrown = asThrown(error)
      explainDate(thrown, this.activity.misses ?? [], this.activity.frontMatter)
      for (const problem of problemsOf(thrown, fallback)) this.report(problem)
      return undefined
    }
  }

  report(problem: Problem): void {
    this.activity.problems.push(this.language.withAdvice(problem, this.scriptPlace.file.path))
  }

  print(text: string): void {
    this.noteUnrepeatable()
    this.console.print(text)
  }

  printError(text: string): void {
    this.noteUnrepeatable()
    this.console.printError(text)
  }

  log(level: LogLevel, message: string): void {
    this.noteUnrepeatable()
    this.console.log(level, message)
  }

  writeFile(path: string, content: Uint8Array): void {
    const isEdit = [`bytes:${path}` as const, `text:${path}` as const].some((input) => this.readsOfPlans.has(input))
    this.changeOutput(path, (output, target) => output.write(target, content, isEdit))
  }

  makeFolder(path: string): void {
    const folder = this.activity.output?.folder
    const holdsOutput = folder !== undefined && pathBelow(path, folder) !== undefined
    this.changeOutput(holdsOutput ? folder : path, (output, target) => output.makeFolder(target))
  }

  deleteFile(path: string): void {
    this.changeOutput(path, (output, target) => output.delete(target))
  }

  noteUnrepeatable(): void {
    this.isRepeatable = false
    this.questionCount++
    if (!this.activity.reads) return
    this.activity.reads.isRepeatable = false
    this.mayPageHaveChangedState = true
  }

  noteUse(path: string): void {
    if (isAbsolutePath(path)) (this.activity.reads ?? this.readsOfPlans).note(`text:${path}`)
  }

  /** For a file that the plans rest on, although no code has looked into it. */
  noteReliance(path: string): void {
    this.readsOfPlans.note(`text:${path}`)
  }

  /** Whether the edit cannot matter to the script or the plans. Typing then costs one page, however large the site is. */
  takeInEdit(path: string): boolean {
    this.changes.ofFiles++
    return !this.mayPageHaveChangedState && !this.readsOfPlans.hasPath(path) && this.reader.renew(path)
  }

  runTemplate<T>(file: SourceFile, action: () => T): T {
    const stop = this.stoppedTemplates.get(file.path)
    if (stop) throw compilationFailure([stop])
    this.noteUse(file.path)
    const caller = this.runningTemplate
    this.runningTemplate = file
    try {
      return action()
    } finally {
      this.runningTemplate = caller
    }
  }

  /**
   * For a page that was stopped from outside, so that no `finally` has run. It blames the template that was running,
   * at its last call, and from now on that template fails at once.
   */
  abandonPage(fallback: Place, problemAt: ProblemAt): Problem {
    const template = this.runningTemplate
    const lastCall = currentCallPlace()
    const problem = problemAt(lastCall && lastCall.file === template ? lastCall : (template?.at() ?? fallback))
    if (template) this.stoppedTemplates.set(template.path, problem)
    this.runningTemplate = undefined
    this.endActivity({ problems: [] })
    return problem
  }

  /** For the editor's sake: no page comes to depend on it, and nothing is reported of it. */
  readAside(path: string): SourceFile | undefined {
    const text = unlessUnreadable(() => this.unrecorded.readText(path))
    return text === undefined ? undefined : (this.reader.known(path) ?? new SourceFile(path, text))
  }

  /** A path as users know it. */
  shown(path: string): string {
    return (pathBelow(this.root, path) ?? path) || '.'
  }

  private noteQuestion(input: DiskInput): void {
    this.questionCount++
    this.activity.reads?.note(input)
    this.readsOfPlans.note(input)
  }

  private endActivity(next: SiteActivity): void {
    const { endings = [], reads, isScript, region } = this.activity
    if (isScript) this.regionOfScript = region
    this.activity.endings = undefined
    for (const end of endings.toReversed()) end()
    if (reads && !reads.isRepeatable) this.changes.ofValues++
    this.activity = next
  }

  private changeOutput(path: string, change: (output: Output, target: string) => OutputFailure | undefined): void {
    this.noteUnrepeatable()
    const { output } = this.activity
    const target = output && pathBelow(output.folder, path)
    if (!output || target === undefined) {
      const rule = output
        ? `Code can only write below the output folder, '${this.shown(output.folder)}'.`
        : "Code can only write while a build runs, as a task does, and only below that build's output folder."
      raiseProblem(IOException, 'write-outside-output', `'${this.shown(path)}' cannot be changed. ${rule}`)
    }
    const failure = change(output, target || '.')
    if (failure) raiseProblem(IOException, failure.code, failure.message)
  }
}

/** Says why work was stopped, once it is known where. */
export type ProblemAt = (place: Place) => Problem
