/** What the server understands beyond LSP. Only types, since the client imports it. A project is its folder's URI. */
import type { Location, Position, Range } from 'vscode-languageserver'
import type { SiteItem } from '../analysis/site-view/items'
import type { SiteOverview } from '../preview/protocol'

export interface InitializationOptions {
  /** While it is false, none of the project's code runs. A client with no notion of trust leaves it out. */
  readonly isTrusted?: boolean
  /** The `ssg` section of the settings, for a client that cannot be asked for it. */
  readonly settings?: unknown
}

export type InitKind = 'empty' | 'skeleton' | 'blog' | 'docs' | 'project'

/** A language whose file extensions other tools claim too. */
export type SharedLanguage = 'markup' | 'asciidoc'

interface InitResult {
  /** Both hold paths relative to the folder. */
  readonly created: readonly string[]
  readonly kept: readonly string[]
}

export interface BuildResult {
  readonly summary: string
  readonly outcome: 'fine' | 'warnings' | 'errors'
}

export interface PreviewAccess {
  /** The URL of the server, with a final `/`. */
  readonly root: string
  /** Shows a page that it is the editor which frames it. Each server has its own. */
  readonly editorKey: string
  /** `default` where the build that was asked for is gone. */
  readonly build: string
}

export interface PagePreview {
  /** What follows the root in its URL. */
  readonly address: string
  readonly build: string
}

export interface SiteRow extends Omit<SiteItem, 'source' | 'target'> {
  /** Line and column count from 1. */
  readonly source?: { readonly uri: string; readonly line?: number; readonly column?: number }
  readonly preview?: PagePreview
}

export interface TestEntry {
  readonly id: string
  readonly name: string
  /** Below `test/`. */
  readonly fileName: string
  readonly uri: string
  readonly range: Range
}

export interface TestOutcome {
  readonly id: string
  readonly state: 'passed' | 'failed' | 'skipped'
  readonly milliseconds: number
  /** What it printed, and its failures as `ssg test` reports them. */
  readonly output: string
  readonly failures: readonly { readonly message: string; readonly location: Location }[]
}

/** From the client. A refusal is an error with the code `RequestFailed` and a message fit for users. */
export interface Requests {
  'ssg/projects': { params: object; result: string[] }
  'ssg/projectOf': { params: { uri: string }; result: string | null }
  /** `null` for a file that is in neither, or is no source of a project. */
  'ssg/sharedLanguage': { params: { uri: string }; result: SharedLanguage | null }
  /** Whether the file is one that a site is made from, as a README is not. */
  'ssg/isSource': { params: { uri: string }; result: boolean }
  /** Whether it is a text or a file of code of a site, in which the server knows the names. */
  'ssg/isDocument': { params: { uri: string }; result: boolean }
  'ssg/init': { params: { folder: string; kind: InitKind }; result: InitResult }
  /** Builds the saved files. Without `build` it asks where there are several. `null` means cancelled. */
  'ssg/build': {
    params: { project: string; build?: string; workDoneToken?: string }
    result: BuildResult | null
  }
  /** There is one preview. For the project that it shows already, this only sets the build. */
  'ssg/startPreview': { params: { project: string; build?: string }; result: PreviewAccess }
  /** What follows the root in the URL of a page for the file. It is `current` where that will do. */
  'ssg/previewAddress': { params: { uri: string; current?: string }; result: string }
  /** Tells of a page that the user has browsed to, whose values the templates are then to show. */
  'ssg/previewShows': { params: { address: string }; result: null }
  /** The branches of a template that have not run for the page in the preview. */
  'ssg/skippedCode': { params: { uri: string }; result: Range[] }
  'ssg/previewOverview': { params: object; result: SiteOverview }
  /** Names the URL under which the editor forwards the preview's server, so that it is not refused as foreign. */
  'ssg/forwardPreview': { params: { url: string }; result: null }
  'ssg/stopPreview': { params: object; result: null }
  /** A snippet that closes the tag whose `>` or `</` has just been typed. */
  'ssg/closingTag': { params: { uri: string; position: Position }; result: string | null }
  /** A snippet with the quotes for the attribute whose `=` has just been typed. */
  'ssg/attributeQuotes': { params: { uri: string; position: Position }; result: string | null }
  /** The places that name the file. */
  'ssg/users': { params: { uri: string }; result: Location[] }
  'ssg/templates': { params: { project: string }; result: { name: string; textCount: number }[] }
  /** Writes nothing, and gives the template too where there is none of that name. `today` is as `2024-03-09`. */
  'ssg/newText': {
    params: { project: string; title: string; template: string; today: string }
    result: { uri: string; text: string; template?: { uri: string; text: string } }
  }
  /**
   * A snippet for each file that is dropped or pasted there, and where the client has to copy it to, if anywhere. None
   * where the editor should do as it does elsewhere. What comes from the clipboard has no `uri`.
   */
  'ssg/embed': {
    params: { uri: string; position: Position; files: readonly { name: string; uri?: string }[] }
    result: { snippet: string; copyTo?: string }[]
  }
  /** The rows of the site's view: at its top, or below the row with the key `parent`. */
  'ssg/siteRows': { params: { project: string; build: string; parent?: string }; result: SiteRow[] }
  'ssg/tests': { params: { project: string }; result: TestEntry[] }
  /** After a cancellation, the tests that did not run are left out. */
  'ssg/runTests': { params: { project: string; ids: readonly string[] }; result: TestOutcome[] }
  'ssg/grantTrust': { params: object; result: null }
}

/** From the server. */
export interface Questions {
  /** `null` cancels the build. */
  'ssg/chooseBuild': { params: { project: string; names: readonly string[] }; result: string | null }
}

/** From the server. */
export interface Notifications {
  /** What users' code prints, and a build's problems and summary, with their own line ends. */
  'ssg/output': { text: string }
  /** The builds that the script declares, after a run of it has shown anything new. */
  'ssg/buildsFound': { project: string; names: readonly string[] }
  /** The answers to `ssg/skippedCode` are out of date. */
  'ssg/valuesChanged': object
  /** The rows that have been asked for may be out of date. */
  'ssg/siteChanged': { project: string }
  'ssg/testsChanged': { project: string }
  'ssg/projectsChanged': { projects: readonly string[] }
}
