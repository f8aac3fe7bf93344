/**
 * What the server, the script in its pages and the editor's panel tell each other. An address is what follows the
 * server's root in a URL, encoded, as in `blog/a%20b.html`. A file is named relative to the project.
 */

/** Below the server's root. */
export const OWN_FOLDER = '__ssg/'
/** On each start tag, with the element's number. */
export const MARKER = 'data-ssg'
/** On the script's own tag, with its `PageSettings`. */
export const SETTINGS_ATTRIBUTE = 'data-ssg-settings'
/** In the query of an address: shows a text that has no page. */
export const TEXT_PARAMETER = 'ssg-text'
/** In the query of an address: shows a page that is no HTML as text. */
export const PLAIN_PARAMETER = 'ssg-plain'

/** Line and column count from 1. */
export interface SourcePosition {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** The first line that the editor of a file shows. It counts from 1, and has a fraction within a line that wraps. */
export interface ScrollPosition {
  readonly file: string
  readonly line: number
  readonly lineCount: number
}

export interface Mark extends SourcePosition {
  readonly element: number
  /**
   * What was written there: the start tag, some of the element's own text, or neither, as for an end tag or the call
   * of the part that holds the element.
   */
  readonly role: 'tag' | 'text' | 'related'
  /** For text, how many characters of the element's own text come before it, without white space. */
  readonly textOffset?: number
}

export interface ShownProblem {
  readonly message: string
  readonly code: string
  readonly position: SourcePosition
  /** Empty for a problem of a whole file. */
  readonly excerpt: readonly ExcerptLine[]
  readonly notes: readonly { readonly message: string; readonly position: SourcePosition }[]
}

export interface ExcerptLine {
  readonly line: number
  readonly before: string
  readonly marked: string
  readonly after: string
}

export interface PageSettings {
  /** The path of the server's root as the browser sees it, with both slashes. */
  readonly prefix: string
  readonly projectFolder: string
  /** Rises with each change of the site. */
  readonly version: number
  /** Known to the editor's panel, so that no other page that frames this one can pose as it. */
  readonly editorKey?: string
}

/** By which a page is found again when an edit gives it another address. */
export interface PageIdentity {
  readonly targetPath: string
  readonly sourceFile: string | undefined
}

export interface UpdateRequest {
  readonly address: string
  readonly identity: PageIdentity | undefined
  /** The addresses of the files that the page has loaded, and the version at which they were all up to date. */
  readonly resources: readonly string[]
  readonly resourcesVersion: number
}

export interface PageView {
  /** `undefined` when the page failed. */
  readonly html: string | undefined
  readonly marks: readonly Mark[]
  /** Errors only. Where there is HTML, they are those of the rest of the site. */
  readonly problems: readonly ShownProblem[]
  readonly identity: PageIdentity | undefined
}

export interface Update {
  readonly version: number
  /** A string is the address to go to instead. */
  readonly page: PageView | string
  readonly changedResources: readonly string[]
}

/** CSS values by the name of the property that the overlay and the server's own pages use. */
export type Theme = Readonly<Record<string, string>>

export type MessageToPage =
  | { readonly type: 'hello'; readonly editorKey: string; readonly scrollY: number | undefined }
  | { readonly type: 'theme'; readonly theme: Theme }
  | { readonly type: 'cursor'; readonly position: SourcePosition | undefined; readonly isTyping: boolean }
  | { readonly type: 'scroll'; readonly position: ScrollPosition }
  | { readonly type: 'inspect'; readonly isOn: boolean }
  | { readonly type: 'reload' }

/** The site's own scripts can send these too, so the panel trusts none of them. */
export type MessageFromPage =
  | { readonly type: 'loaded' }
  | { readonly type: 'shown'; readonly address: string; readonly isMoved: boolean }
  | { readonly type: 'scrolled'; readonly scrollY: number }
  | { readonly type: 'inspected' }
  | { readonly type: 'openSource'; readonly position: SourcePosition }
  | { readonly type: 'openLink'; readonly url: string }

export interface SiteOverview {
  readonly build: string
  readonly builds: readonly string[]
  readonly pages: readonly { readonly address: string; readonly targetPath: string; readonly source: string }[]
}
