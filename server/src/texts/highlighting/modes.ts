/**
 * The grammars of highlight.js, as it has compiled them, in objects of one shape. What is read of them here is no
 * public interface, so the tests compare the result with its own for every language.
 */
import { lazy } from '../../source/lazy'
import { matchAt } from '../../source/matching'
import { highlighterOf, languageNamed } from './languages'

export type Callback = (match: RegExpExecArray, response: { data: object; ignoreMatch(): void }) => void

/** The scope of all that opens or closes a mode, or those of its groups. */
type EdgeScope = Readonly<Record<number, string | undefined>> & {
  readonly _wrap?: string
  readonly _emit?: Readonly<Record<number, true>>
}

interface CompiledMode {
  readonly scope?: string
  readonly beginScope?: EdgeScope
  readonly endScope?: EdgeScope
  readonly keywords?: Readonly<Record<string, readonly [scope: string, relevance: number]>>
  readonly keywordPatternRe: RegExp
  readonly subLanguage?: string | readonly string[] | null
  readonly endRe?: RegExp
  readonly starts?: CompiledMode | null
  readonly skip?: boolean
  readonly excludeBegin?: boolean
  readonly excludeEnd?: boolean
  readonly returnBegin?: boolean
  readonly returnEnd?: boolean
  readonly endsParent?: boolean
  readonly endsWithParent?: boolean
  readonly __beforeBegin?: Callback | null
  readonly 'on:begin'?: Callback
  readonly 'on:end'?: Callback
  readonly matcher: {
    /** Of the rules that open a mode. */
    readonly count: number
    getMatcher(firstRule: number): {
      readonly matcherRe: RegExp
      readonly matchIndexes: Readonly<Record<number, { readonly type: Rule['type']; readonly rule?: CompiledMode }>>
    }
  }
}

interface CompiledLanguage extends CompiledMode {
  readonly case_insensitive?: boolean
  readonly classNameAliases: Readonly<Record<string, string | undefined>>
}

export interface Rule {
  readonly type: 'begin' | 'end' | 'illegal'
  /** Its group in the pattern of its `Matcher`. */
  readonly group: number
  /** Gives its match at this place, with its own groups. */
  groupsAt(code: string, index: number): RegExpExecArray
  /** The one that it opens. */
  readonly mode: () => Mode
}

/** One pattern for several rules. */
export interface Matcher {
  readonly pattern: RegExp
  readonly rules: readonly Rule[]
}

/** The opening tag for all of a match, or those for its groups. A group without one has keywords. */
export interface Edge {
  readonly whole: string | undefined
  readonly groups: readonly { readonly group: number; readonly tag: string | undefined }[]
}

export function tagOf(scope: string): string {
  if (scope.startsWith('language:')) return `<span class="${scope.replace(':', '-')}">`
  const classes = scope.split('.').map((name, depth) => (depth === 0 ? `hljs-${name}` : name + '_'.repeat(depth)))
  return `<span class="${classes.join(' ')}">`
}

/** Each match pays for every group, and there may be a hundred. `undefined` where the pattern needs them itself. */
function withOnlyGroups({ source, flags }: RegExp, isKept: (group: number) => boolean): RegExp | undefined {
  if (/\\[1-9k]|\(\?<[^=!]/.test(source)) return undefined
  let group = 0
  const lean = source.replace(/\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)/g, (token) =>
    token !== '(' || isKept(++group) ? token : '(?:',
  )
  return new RegExp(lean, flags)
}

class Grammar {
  private readonly modes = new Map<CompiledMode, Mode>()

  constructor(readonly language: CompiledLanguage) {}

  modeOf(compiled: CompiledMode): Mode {
    const mode = this.modes.get(compiled) ?? new Mode(compiled, this)
    this.modes.set(compiled, mode)
    return mode
  }

  tagOf(scope: string | undefined): string | undefined {
    return scope ? tagOf(this.language.classNameAliases[scope] || scope) : undefined
  }
}

export class Mode {
  readonly scope: string | undefined
  readonly tag: string | undefined
  readonly opening: Edge | undefined
  readonly closing: Edge | undefined
  /** The tag of each, by its text. */
  readonly keywords: ReadonlyMap<string, string> | undefined
  readonly word: RegExp
  readonly ignoresCase: boolean
  readonly subLanguage: CompiledMode['subLanguage']
  /** Sticky. */
  readonly end: RegExp | undefined
  /** The mode that starts where it ends. */
  readonly successor: (() => Mode) | undefined
  readonly beginCallbacks: readonly Callback[]
  readonly endCallback: Callback | undefined
  /** For the callbacks. */
  readonly data = {}
  readonly openingRuleCount: number
  readonly is: Readonly<Record<(typeof FLAGS)[number], boolean>>
  private readonly matchers: Matcher[] = []

  constructor(
    private readonly compiled: CompiledMode,
    private readonly grammar: Grammar,
  ) {
    const { scope, keywords, endRe, starts } = compiled
    this.scope = scope
    this.tag = grammar.tagOf(scope)
    this.opening = this.edgeOf(compiled.beginScope)
    this.closing = this.edgeOf(compiled.endScope)
    this.keywords = keywords ? this.tagsOf(keywords) : undefined
    this.word = compiled.keywordPatternRe
    this.ignoresCase = grammar.language.case_insensitive === true
    this.subLanguage = compiled.subLanguage ?? undefined
    this.end = endRe && new RegExp(endRe, `${endRe.flags}y`)
    this.successor = starts ? () => grammar.modeOf(starts) : undefined
    this.beginCallbacks = [compiled.__beforeBegin, compiled['on:begin']].flatMap((callback) => callback ?? [])
    this.endCallback = compiled['on:end']
    this.openingRuleCount = compiled.matcher.count
    this.is = Object.fromEntries(FLAGS.map((flag) => [flag, Boolean(compiled[flag])])) as Mode['is']
  }

  /** For its rules from this one on. */
  matcherFrom(firstRule: number): Matcher {
    return (this.matchers[firstRule] ??= this.makeMatcher(firstRule))
  }

  private makeMatcher(firstRule: number): Matcher {
    const { matcherRe, matchIndexes } = this.compiled.matcher.getMatcher(firstRule)
    const lean = withOnlyGroups(matcherRe, (group) => group in matchIndexes)
    const rules = Object.entries(matchIndexes).map(([group, { type, rule = this.compiled }], number): Rule => ({
      type,
      group: lean ? number + 1 : Number(group),
      mode: lazy(() => this.grammar.modeOf(rule)),
      groupsAt: (input, index) =>
        Object.assign(matchAt(matcherRe, input, index)?.slice(Number(group)) ?? [], {
          index,
          input,
        }) as RegExpExecArray,
    }))
    return { pattern: lean ?? matcherRe, rules }
  }

  private edgeOf(scope: EdgeScope | undefined): Edge | undefined {
    if (!scope?._wrap && !scope?._emit) return undefined
    const groups = Object.keys(scope._emit ?? {}).map(Number)
    return {
      whole: this.grammar.tagOf(scope._wrap),
      groups: groups.map((group) => ({ group, tag: this.grammar.tagOf(scope[group]) })),
    }
  }

  /** A scope that starts with `_` only helps to guess a language. */
  private tagsOf(keywords: NonNullable<CompiledMode['keywords']>): Map<string, string> {
    const [tags, byScope] = [new Map<string, string>(), new Map<string, string>()]
    for (const word in keywords) {
      const scope = keywords[word][0]
      if (!byScope.has(scope)) byScope.set(scope, this.grammar.tagOf(scope) ?? '')
      if (!scope.startsWith('_')) tags.set(word, byScope.get(scope) ?? '')
    }
    return tags
  }
}

const FLAGS = [
  'skip',
  'excludeBegin',
  'excludeEnd',
  'returnBegin',
  'returnEnd',
  'endsParent',
  'endsWithParent',
] as const

const roots = new Map<string, Mode | undefined>()

/** `undefined` for an alias, and for what is no language at all. */
export function rootModeOf(language: string): Mode | undefined {
  if (!roots.has(language)) roots.set(language, languageNamed(language) === language ? compile(language) : undefined)
  return roots.get(language)
}

function compile(language: string): Mode {
  const highlighter = highlighterOf(language)
  highlighter.highlight('', { language })
  const compiled = highlighter.getLanguage(language) as unknown as CompiledLanguage
  return new Grammar(compiled).modeOf(compiled)
}
