import type { ValuesOfFile } from '../site/values/recording'
import type { PageIdentity, PageView, ShownProblem } from './protocol'

/** What a browser is shown of a site. */
export interface Viewpoint {
  readonly build: string
  /** The path of the server's root as the browser sees it, with both slashes. */
  readonly prefix: string
}

export interface Question extends Viewpoint {
  readonly address: string
  /** Of the page that had this address before the last change. */
  readonly identity?: PageIdentity
  /** Whether the address may ask for a text that has no page, and so is no part of the site's output. */
  readonly showsTexts?: boolean
}

/** Plain data, so that it can cross threads. A stamp differs whenever the bytes do. */
export type Answer =
  | { readonly kind: 'page' | 'missing'; readonly view: PageView }
  | { readonly kind: 'moved'; readonly address: string }
  | { readonly kind: 'content'; readonly type: string; readonly stamp: string; readonly content: string | Uint8Array }
  | {
      readonly kind: 'file'
      readonly type: string
      readonly stamp: string
      readonly path: string
      readonly size: number
    }

export function failure(problems: readonly ShownProblem[], identity?: PageIdentity): Answer {
  return { kind: 'page', view: { html: undefined, marks: [], problems, identity } }
}

/** All that tells whether a page has to load a file again. */
export interface ResourceState {
  /** `undefined` when making the file failed. */
  readonly stamp: string | undefined
  readonly problems: readonly ShownProblem[]
}

export function stateOf(answer: Answer): ResourceState {
  if ('stamp' in answer) return { stamp: answer.stamp, problems: [] }
  const hasFailed = answer.kind === 'page' && answer.view.html === undefined
  return hasFailed ? { stamp: undefined, problems: answer.view.problems } : { stamp: answer.kind, problems: [] }
}

/** What one template has computed for a page. */
export interface PageValues {
  /** `undefined` where it has not run. */
  readonly values: ValuesOfFile | undefined
  /** Whether a syntax error or a failure of the script may have kept it from running, as while a line is half typed. */
  readonly isUnfinished: boolean
}

/** A `PreviewSite` as the server sees it, wherever that runs. Work that had to be stopped is a failed page. */
export interface SiteAnswers {
  answer(question: Question): Promise<Answer>
  statesOf(viewpoint: Viewpoint, addresses: readonly string[]): Promise<readonly ResourceState[]>
}
