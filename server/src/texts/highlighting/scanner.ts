/**
 * The quick way to highlight. It runs the grammars of highlight.js and gives its bytes, but makes no tree of tokens and
 * does not score the code, which is most of what that takes.
 */
import { escaperOf, SPECIAL_ENTITIES } from '../../source/html-escapes'
import { endOfMatch, matchAt } from '../../source/matching'
import { rootModeOf, tagOf, type Callback, type Edge, type Mode, type Rule } from './modes'

const CLOSING_TAG = '</span>'
const escaped = escaperOf({ ...SPECIAL_ENTITIES, "'": '&#x27;' })
/** highlight.js may take more rounds than this for an endless loop. */
const MAX_ROUNDS = 100_000

/** The code is left to highlight.js. */
class Declined extends Error {}

interface Frame {
  readonly mode: Mode
  readonly parent: Frame | undefined
}

/** `undefined` where a language has to be guessed, as for the body in `http`, or where the grammar goes wrong. */
export function highlightQuickly(code: string, language: string): string | undefined {
  const mode = rootModeOf(language)
  try {
    return mode && new Scanner(code, { mode, parent: undefined }).scan()
  } catch (error) {
    if (error instanceof Declined) return undefined
    throw error
  }
}

class Scanner {
  private html = ''
  private openCount = 0
  /** The code of the mode at hand that is not yet written. */
  private pending = ''
  /** Where each language within this one has got to. */
  private innerFrames: Map<string, Frame> | undefined
  /** The match at hand: where it starts, and its text. */
  private index = 0
  private text = ''
  /** After a callback has refused a match, the rules from this one on are tried at the same place. */
  private nextRule = 0

  constructor(
    private readonly code: string,
    private frame: Frame,
  ) {
    for (let open = frame; open.parent; open = open.parent) {
      if (!open.mode.scope) continue
      this.html = tagOf(open.mode.scope) + this.html
      this.openCount++
    }
  }

  scan(): string {
    const { code } = this
    let position = 0
    let lastOpening = -1
    let isRetry = false
    for (let round = 1; ; round++) {
      if (!isRetry) this.nextRule = 0
      const rule = this.findRule(position)
      if (!rule) break
      const { index, text } = this
      if (index > position) this.pending += code.slice(position, index)
      isRetry = false
      if (rule.type === 'begin') {
        const mode = rule.mode()
        lastOpening = index
        if (this.accepts(mode, mode.beginCallbacks, rule)) position = index + this.open(mode, rule, text)
        else if ((isRetry = this.nextRule !== 0)) position = index
        else position = index + this.keep(text === '' ? decline() : text[0])
      } else if (rule.type === 'end' && text === '' && lastOpening === index) {
        this.pending += code.slice(index, index + 1)
        position = index + 1
      } else {
        lastOpening = -1
        position = index + (rule.type === 'end' ? this.close(rule, text, round) : this.passIllegal(text, round))
      }
    }
    this.pending += code.slice(position)
    this.flush()
    return this.html + CLOSING_TAG.repeat(this.openCount)
  }

  private findRule(position: number): Rule | undefined {
    const { mode } = this.frame
    let number = this.match(mode, this.nextRule, position)
    let { rules } = mode.matcherFrom(this.nextRule)
    if (this.nextRule !== 0 && (number < 0 || this.index !== position)) {
      number = this.match(mode, 0, position + 1)
      rules = mode.matcherFrom(0).rules
    }
    if (number < 0) return undefined
    this.nextRule += number + 1
    if (this.nextRule === mode.openingRuleCount) this.nextRule = 0
    return rules[number]
  }

  /** Gives the number of the rule within its matcher, or -1. */
  private match(mode: Mode, firstRule: number, position: number): number {
    const { pattern, rules } = mode.matcherFrom(firstRule)
    const found = rules.length > 0 ? matchAt(pattern, this.code, position) : null
    if (!found) return -1
    this.index = found.index
    this.text = found[0]
    let number = 0
    while (found[rules[number].group] === undefined) number++
    return number
  }

  private accepts({ data }: Mode, callbacks: readonly Callback[], rule: Rule): boolean {
    if (callbacks.length === 0) return true
    const own = rule.groupsAt(this.code, this.index)
    let isAccepted = true
    return callbacks.every((callback) => {
      callback(own, { data, ignoreMatch: () => void (isAccepted = false) })
      return isAccepted
    })
  }

  /** This and the next three give the length of the code that they have taken. */
  private open(mode: Mode, rule: Rule, text: string): number {
    const { skip, excludeBegin, returnBegin } = mode.is
    if (skip || excludeBegin) this.pending += text
    if (!skip) this.flush()
    if (!skip && !excludeBegin && !returnBegin) this.pending = text
    this.enter(mode, rule)
    return returnBegin ? 0 : text.length
  }

  private close(rule: Rule, text: string, round: number): number {
    const last = this.frameEndedBy(rule)
    if (!last) return round > MAX_ROUNDS ? decline() : this.keep(text)
    const { closing, is } = this.frame.mode
    if (!closing && (is.skip || !(is.returnEnd || is.excludeEnd))) this.pending += text
    if (closing || !is.skip) this.flush()
    if (closing) this.writeEdge(closing, text, rule)
    else if (!is.skip && is.excludeEnd) this.pending = text
    for (const outer = last.parent ?? decline(); this.frame !== outer; this.frame = this.frame.parent ?? outer) {
      if (!this.frame.mode.scope) continue
      this.html += CLOSING_TAG
      this.openCount--
    }
    if (last.mode.successor) this.enter(last.mode.successor(), rule)
    return is.returnEnd ? 0 : text.length
  }

  private passIllegal(text: string, round: number): number {
    if (text !== '') return round > MAX_ROUNDS ? decline() : this.keep(text)
    if (this.index !== this.code.length) this.pending += '\n'
    return 1
  }

  private keep(text: string): number {
    this.pending += text
    return text.length
  }

  /** The outermost that ends at the match. */
  private frameEndedBy(rule: Rule): Frame | undefined {
    const rest = this.code.slice(this.index)
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.parent) {
      const { end, endCallback, is } = frame.mode
      if (end && endOfMatch(end, rest, 0) >= 0 && (!endCallback || this.accepts(frame.mode, [endCallback], rule))) {
        while (frame.mode.is.endsParent && frame.parent) frame = frame.parent
        return frame
      }
      if (!is.endsWithParent) return undefined
    }
    return decline()
  }

  private enter(mode: Mode, rule: Rule): void {
    if (mode.tag) {
      this.html += mode.tag
      this.openCount++
    }
    if (mode.opening) {
      this.writeEdge(mode.opening, this.pending, rule)
      this.pending = ''
    }
    this.frame = { mode, parent: this.frame }
  }

  private writeEdge({ whole, groups }: Edge, text: string, rule: Rule): void {
    if (whole) return this.writeTagged(whole, text)
    const own: readonly (string | undefined)[] = rule.groupsAt(this.code, this.index)
    for (const { group, tag } of groups) {
      const part = own[group] ?? decline()
      if (tag) this.writeTagged(tag, part)
      else this.writeWords(part)
    }
  }

  private writeTagged(tag: string, text: string): void {
    if (text !== '') this.html += tag + escaped(text) + CLOSING_TAG
  }

  private flush(): void {
    const { pending } = this
    if (pending === '') return
    this.pending = ''
    const { subLanguage } = this.frame.mode
    if (subLanguage === undefined) this.writeWords(pending)
    else this.writeInner(pending, typeof subLanguage === 'string' ? subLanguage : decline())
  }

  private writeWords(text: string): void {
    const { keywords, word, ignoresCase } = this.frame.mode
    let done = 0
    if (keywords) {
      word.lastIndex = 0
      for (let found; (found = word.exec(text));) {
        const tag = keywords.get(ignoresCase ? found[0].toLowerCase() : found[0])
        if (tag === undefined) continue
        if (found.index > done) this.html += escaped(text.slice(done, found.index))
        this.writeTagged(tag, found[0])
        done = word.lastIndex
      }
    }
    if (done < text.length) this.html += escaped(done === 0 ? text : text.slice(done))
  }

  private writeInner(text: string, language: string): void {
    const mode = rootModeOf(language)
    if (!mode) return void (this.html += escaped(text))
    const inner = new Scanner(text, this.innerFrames?.get(language) ?? { mode, parent: undefined })
    this.html += tagOf(`language:${language}`) + inner.scan() + CLOSING_TAG
    this.innerFrames = (this.innerFrames ?? new Map<string, Frame>()).set(language, inner.frame)
  }
}

function decline(): never {
  throw new Declined()
}
