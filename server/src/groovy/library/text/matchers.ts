import { declare, method, staticMethod, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import { IndexOutOfBoundsException, raise } from '../../runtime/exceptions'
import { GroovyIterator } from '../../runtime/iteration'
import { functionOf } from '../../runtime/proxies'
import type { Value } from '../../runtime/value'
import type { Pattern } from './regex/compiled-pattern'
import { Matcher, MatcherClass, MatchResultClass } from './regex/matcher'
import type { TextBuilder } from './text-builders'

type Group = number | string | undefined

function groupMethods(parameter: string): Declaration[] {
  return [
    method(`String group(${parameter})`, 'The text of the group, or null.', (self: Matcher, group: Group) =>
      self.group(group),
    ),
    method(
      `int start(${parameter})`,
      'Where the group starts.',
      (self: Matcher, group: Group) => self.spanOf(group)[0],
    ),
    method(`int end(${parameter})`, 'Where the group ends.', (self: Matcher, group: Group) => self.spanOf(group)[1]),
  ]
}

/** The text since the last match, then the replacement for this one. */
function advance(self: Matcher, replacement: string): string {
  const [start, end] = self.spanOf()
  const text = self.text.slice(self.appended, start) + self.pattern.expand(replacement, self.requireMatch())
  self.appended = end
  return text
}

function replace(self: Matcher, replacement: Value, limit: number): string {
  const replacementOf = typeof replacement === 'string' ? () => replacement : functionOf(replacement)
  let result = ''
  self.reset()
  for (let count = 0; count < limit && self.find(); count++) result += advance(self, stringOf(replacementOf(self)))
  return result + self.text.slice(self.appended)
}

function replaceMethods(parameter: string): Declaration[] {
  return [
    method(`String replaceAll(${parameter})`, 'The text with every match replaced.', (self: Matcher, by: Value) =>
      replace(self, by, Infinity),
    ),
    method(`String replaceFirst(${parameter})`, 'The text with the first match replaced.', (self: Matcher, by: Value) =>
      replace(self, by, 1),
    ),
  ]
}

function matchAt(self: Matcher, index: number): Value {
  return self.pattern.groovyFormOf(self.moveTo(index))
}

function checkIndex({ text }: Matcher, index: number, message: string): void {
  if (index < 0 || index > text.length) raise(IndexOutOfBoundsException, message)
}

declare(MatchResultClass, () => [
  ...groupMethods('int group = 0'),
  ...groupMethods('String name'),
  method('int groupCount()', 'How many groups the pattern has.', (self: Matcher) => self.pattern.groupCount),
])

declare(MatcherClass, () => [
  method('boolean find()', 'Looks for the next match.', (self: Matcher) => self.find()),
  method('boolean find(int start)', 'Looks for a match from that index on.', (self: Matcher, start: number) => {
    checkIndex(self, start, 'Illegal start index')
    return self.reset().searchFrom(start, 'anywhere')
  }),
  method('boolean matches()', 'Whether the whole text matches.', (self: Matcher) => self.searchFrom(0, 'whole')),
  method('boolean lookingAt()', 'Whether the text starts with a match.', (self: Matcher) =>
    self.searchFrom(0, 'start'),
  ),
  method('boolean asBoolean()', 'Looks for the first match, as `if (text =~ regex)` does.', (self: Matcher) => {
    Matcher.last = self
    return self.reset(undefined).find()
  }),
  method('Matcher reset(CharSequence text = same)', 'Starts the search again.', (self: Matcher, text?: string) =>
    self.reset(text),
  ),
  method(
    'Matcher region(int start, int end)',
    'Starts again, within that part of the text.',
    (self: Matcher, regionStart: number, regionEnd: number) => {
      checkIndex(self, regionStart, 'start')
      checkIndex(self, regionEnd, 'end')
      if (regionStart > regionEnd) raise(IndexOutOfBoundsException, 'start > end')
      return Object.assign(self.reset(), { regionStart, regionEnd })
    },
  ),
  method('int regionStart()', 'Where the search starts.', (self: Matcher) => self.regionStart),
  method('int regionEnd()', 'Where the search ends.', (self: Matcher) => self.regionEnd),
  method('Pattern pattern()', 'The regular expression.', (self: Matcher) => self.pattern),
  method('Matcher usePattern(Pattern pattern)', 'Goes on with another pattern.', (self: Matcher, pattern: Pattern) =>
    Object.assign(self, { pattern, match: null }),
  ),
  method('boolean hasGroup()', 'Whether the pattern has groups.', (self: Matcher) => self.pattern.groupCount > 0),
  method('int getCount()', 'The number of matches.', (self: Matcher) => self.count()),
  method('long size()', 'The number of matches.', (self: Matcher) => BigInt(self.count())),
  method('Object getAt(int index)', 'That match: its text, or with groups a list of the text and the groups.', matchAt),
  method('List getAt(Collection indices)', 'The matches at the indices.', (self: Matcher, indices: Value) =>
    invoke([...self], 'getAt', [Array.isArray(indices) ? indices : [indices]]),
  ),
  method('void setIndex(int index)', 'Goes to just before that match.', (self: Matcher, index: number) => {
    const position = index < 0 ? index + self.count() : index
    self.moveTo(index)
    if (position === 0) self.reset()
    else self.moveTo(position - 1)
  }),
  method('Iterator iterator()', 'The matches, from the first.', (self: Matcher) => new GroovyIterator(self)),
  method('MatchResult toMatchResult()', 'The current match, to keep.', (self: Matcher) => self.snapshot()),
  method('Stream<MatchResult> results()', 'The matches that are left.', (self: Matcher) => {
    const results: Value[] = []
    while (self.find()) results.push(self.snapshot())
    return invoke(results, 'stream', [])
  }),
  ...replaceMethods('String replacement'),
  ...replaceMethods('{MatchResult -> String} replacer'),
  method(
    'Matcher appendReplacement(AbstractStringBuilder result, String replacement)',
    'Appends the text before the match, then the replacement.',
    (self: Matcher, result: TextBuilder, replacement: string) => {
      result.text += advance(self, replacement)
      return self
    },
  ),
  method(
    'StringBuilder appendTail(AbstractStringBuilder result)',
    'Appends the text after the last replacement.',
    (self: Matcher, result: TextBuilder) => result.append(self.text.slice(self.appended)),
  ),
  method('String toString()', 'The pattern, the region and the current match.', (self: Matcher) => {
    const region = `${self.regionStart},${self.regionEnd}`
    return `${MatcherClass.name}[pattern=${self.pattern.regex} region=${region} lastmatch=${self.match?.[0] ?? ''}]`
  }),
  staticMethod('String quoteReplacement(String text)', 'The text with `$` and `\\` made plain.', (text: string) =>
    text.replace(/[\\$]/g, '\\$&'),
  ),
  staticMethod('Matcher getLastMatcher()', 'The matcher of the last `==~`, `case` or tested `=~`.', () => Matcher.last),
])
