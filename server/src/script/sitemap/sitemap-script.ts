/** The base class of `sitemap.groovy`, which takes every call that the file does not define itself. */
import { Closure } from '../../groovy/runtime/closure'
import { GroovyMap } from '../../groovy/runtime/collections'
import { constructor, declare } from '../../groovy/runtime/declare'
import { stringOf } from '../../groovy/runtime/display'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import { Script, ScriptClass, scriptVariables, type Binding } from '../../groovy/runtime/script'
import type { Value } from '../../groovy/runtime/value'
import { templateVariables } from '../../site/rendering/variables'
import { callPlace, currentSiteHost } from '../../site/running/calls'
import type { MarkupEngine } from '../../templates/markup/markup-engine'
import { markupPiece } from '../../templates/markup/pieces'
import { Block } from '../declared-settings'
import { SitemapBlock } from './sitemap-block'

export const SitemapScriptClass = defineClass<SitemapScript>(
  'com.jessebrault.ssg.sitemap.SitemapScript',
  'The base class of a sitemap. Each of its blocks becomes a variable of the templates.',
  {
    extends: ScriptClass,
    isAbstract: true,
    dynamic: {
      get: (script, name) => script.read(name) ?? scriptVariables.get(script, name),
      set: (script, name, value) => script.setKey(name, value) || scriptVariables.set(script, name, value),
      call(script, name, args) {
        const result = scriptVariables.call(script, name, args)
        return result === undefined ? script.take(name, args) : result
      },
      names: (script) => [...script.variables.keys(), ...script.binding.variables.keys()].map(stringOf),
    },
  },
)

export class SitemapScript extends Script {
  override readonly groovyClass: GroovyClass = SitemapScriptClass
  readonly variables = new GroovyMap()
  readonly pagesBlocks: Block[] = []
  private readonly open: SitemapBlock[] = []
  /** Present while the statements of the file run. After that, an unknown name is an error as in any script. */
  private markup: MarkupEngine | undefined

  collect(markup: MarkupEngine, run: () => void): void {
    this.markup = markup
    try {
      run()
    } finally {
      this.markup = undefined
    }
  }

  read(name: string): Value | undefined {
    return this.open.at(-1)?.keys.get(name) ?? this.variables.get(name)
  }

  /** Whether a block is open to take it. */
  setKey(name: string, value: Value): boolean {
    return this.open.at(-1)?.keys.set(name, value) !== undefined
  }

  take(name: string, args: Value[]): Value | undefined {
    if (!this.markup) return undefined
    const parent = this.open.at(-1)
    if (parent) this.addToBlock(parent, name, args, this.markup)
    else this.addVariable(name, args)
    return null
  }

  private addVariable(name: string, args: Value[]): void {
    const place = callPlace()
    const [body] = args
    if (args.length !== 1 || !(body instanceof Closure)) {
      const advice = "If the site reads this file with classes of its own, set 'sitemap = null' in the build script."
      refuse(`The top level of a sitemap has only blocks, such as '${name} { … }'. ${advice}`)
    }
    if (name === 'pages') return void this.pagesBlocks.push(new Block('pages', false, place, body))
    if (this.variables.has(name)) refuse(`There is a block '${name}' already.`)
    if (templateVariables().some((variable) => variable.name === name)) {
      refuse(`Templates have a variable '${name}' of their own. Give this block another name.`)
    }
    const block = new SitemapBlock(`'${name}'`, true)
    // The other blocks still run, so that one run reports the mistakes of all of them.
    currentSiteHost().attempt(place, () => this.fill(block, body))
    this.variables.set(name, block.asVariable())
  }

  private addToBlock(parent: SitemapBlock, kind: string, args: Value[], markup: MarkupEngine): void {
    const [first] = args
    if (args.length === 0) refuse(`'${kind}' needs a value, as in '${kind} true'. Or is it a misspelt method?`)
    if (args.length === 1) {
      parent.keys.set(kind, first instanceof Closure ? markupPiece(first, markup) : first)
      return
    }
    const named = first instanceof GroovyMap ? first : undefined
    const body = args.at(-1) instanceof Closure ? (args.at(-1) as Closure) : undefined
    const [name, ...rest] = args.slice(named ? 1 : 0, body ? -1 : undefined)
    if (name === undefined || name === null) refuse(`'${kind}' needs a name first, as in ${kind}('Name') { … }.`)
    if (!body) return parent.addRow(stringOf(name), rest[0] ?? null, rest.slice(1), named)
    const block = new SitemapBlock(`'${stringOf(name)}'`, false)
    const given = new GroovyMap([['name', name], ...(named ?? [])])
    if (rest.length > 0) given.set('args', rest)
    this.fill(block, body)
    parent.addEntry(stringOf(name), block.asEntry(given))
  }

  private fill(block: SitemapBlock, body: Closure): void {
    this.open.push(block)
    try {
      body.apply([])
    } finally {
      this.open.pop()
    }
  }
}

function refuse(message: string): never {
  return raiseProblem(IllegalArgumentException, 'sitemap', message)
}

declare(SitemapScriptClass, () => [
  constructor(
    'SitemapScript(Binding binding = null)',
    'An empty sitemap.',
    (binding?: Binding) => new SitemapScript(binding),
  ),
])
