/** Pattern, the operators `=~` and `==~`, and the methods of strings that take a regular expression. */
import { nativeClosure, type Closure } from '../../runtime/closure'
import { CharSequenceClass, javaArray, StringClass } from '../../runtime/core-classes'
import { declare, method, staticMethod, staticProperty, type Declaration } from '../../runtime/declare'
import { invoke } from '../../runtime/dispatch'
import { stringOf } from '../../runtime/display'
import type { Value } from '../../runtime/value'
import { linesOf } from './lines'
import { Pattern, PatternClass, patternOf, replaceMatches } from './regex/compiled-pattern'
import { Flag } from './regex/flags'
import { Matcher } from './regex/matcher'

type Regex = string | Pattern

export function findOperator(left: Value, right: Value): Matcher {
  return new Matcher(right instanceof Pattern ? right : patternOf(stringOf(right)), stringOf(left))
}

export function matchOperator(left: Value, right: Value): boolean {
  if (left === null || right === null) return false
  Matcher.last = findOperator(left, right)
  return Matcher.last.searchFrom(0, 'whole')
}

function matchesWhole(text: string, regex: Regex): boolean {
  return patternOf(regex).first(text, 'whole') !== null
}

function firstMatch(pattern: Pattern, text: string): RegExpExecArray[] {
  const match = pattern.first(text)
  return match ? [match] : []
}

/** A closure with several parameters gets the match and its groups one by one. */
function callWithMatch(closure: Closure, pattern: Pattern, match: RegExpExecArray): Value {
  const found = pattern.groovyFormOf(match)
  const takesArray = closure.parameterCount === 1 && closure.shape.parameters[0].type.componentType
  return takesArray && Array.isArray(found) ? closure.apply(found) : closure.call(found)
}

function replace(text: string, pattern: Pattern, matches: RegExpExecArray[], replacement: string | Closure): string {
  return replaceMatches(text, matches, (match) =>
    typeof replacement === 'string'
      ? pattern.expand(replacement, match)
      : stringOf(callWithMatch(replacement, pattern, match)),
  )
}

function replaceAll(text: string, regex: Regex, replacement: string | Closure): string {
  const pattern = patternOf(regex)
  return replace(text, pattern, pattern.all(text), replacement)
}

function replaceFirst(text: string, regex: Regex, replacement: string | Closure): string {
  const pattern = patternOf(regex)
  return replace(text, pattern, firstMatch(pattern, text), replacement)
}

function findAll(text: string, regex: Regex, transform?: Closure): Value[] {
  const pattern = patternOf(regex)
  return pattern.all(text).map((match) => (transform ? callWithMatch(transform, pattern, match) : match[0]))
}

function find(text: string, regex: Regex, transform?: Closure): string | null {
  const pattern = patternOf(regex)
  const match = pattern.first(text)
  return match && (transform ? stringOf(callWithMatch(transform, pattern, match)) : match[0])
}

function split(text: string, regex: Regex, limit?: number): Value {
  return javaArray(StringClass, patternOf(regex).split(text, limit))
}

function methodsTaking(regex: string): Declaration[] {
  return [
    method(`boolean matches(${regex})`, 'Whether the whole text matches.', matchesWhole),
    method(`String find(${regex})`, 'The first match, or null.', find),
    method(`String find(${regex}, Closure transform)`, 'What the closure makes of the first match, or null.', find),
    method(`List<String> findAll(${regex})`, 'All the matches.', findAll),
    method(`List<R> findAll(${regex}, Closure<R> transform)`, 'What the closure makes of each match.', findAll),
    method(
      `String eachMatch(${regex}, Closure action)`,
      'Calls the closure with each match and its groups.',
      (self: string, expression: Regex, action: Closure) => {
        findAll(self, expression, action)
        return self
      },
    ),
    method(
      `String replaceAll(${regex}, CharSequence replacement)`,
      'Replaces each match. `$1` is a group.',
      replaceAll,
    ),
    method(`String replaceAll(${regex}, Closure replacer)`, 'Replaces each match by a result.', replaceAll),
    method(`String replaceFirst(${regex}, CharSequence replacement)`, 'Replaces the first match.', replaceFirst),
    method(`String replaceFirst(${regex}, Closure replacer)`, 'Replaces the first match by a result.', replaceFirst),
    method(
      `R splitEachLine(${regex}, {List<String> -> R} action)`,
      'Calls the closure with the parts of each line.',
      (self: string, expression: Regex, action: Closure) => {
        const results = linesOf(self).map((line) => action.call(patternOf(expression).split(line)))
        return results.at(-1) ?? null
      },
    ),
  ]
}

declare(CharSequenceClass, () => [
  ...methodsTaking('CharSequence regex'),
  ...methodsTaking('Pattern pattern'),
  method('String[] split(String regex, int limit = 0)', 'The parts between matches, less empty last ones.', split),
  method('String minus(Pattern pattern)', 'The text without the first match.', (self: string, pattern: Pattern) =>
    replaceFirst(self, pattern, ''),
  ),
  method('Pattern bitwiseNegate()', 'The text as a regular expression: `~text`.', patternOf),
])

declare(PatternClass, () => [
  ...Object.entries(Flag).map(([name, flag]) => staticProperty(`int ${name}`, 'A flag for `compile`.', () => flag)),
  staticMethod('Pattern compile(String regex, int flags = 0)', 'The regular expression.', (regex: string, flags = 0) =>
    flags === 0 ? patternOf(regex) : new Pattern(regex, flags),
  ),
  staticMethod(
    'boolean matches(String regex, CharSequence text)',
    'Whether the whole text matches.',
    (regex: string, text: string) => matchesWhole(text, regex),
  ),
  staticMethod('String quote(String text)', 'A regular expression for just this text.', (text: string) => {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`
  }),
  method('Matcher matcher(CharSequence text)', 'A search in the text.', (self: Pattern, text: string) => {
    return new Matcher(self, text)
  }),
  method(
    'String[] split(CharSequence text, int limit = 0)',
    'The parts between matches, less empty last ones.',
    (self: Pattern, text: string, limit?: number) => split(text, self, limit),
  ),
  method(
    'Stream<String> splitAsStream(CharSequence text)',
    'The parts between matches.',
    (self: Pattern, text: string) => invoke(self.split(text), 'stream', []),
  ),
  method('Closure<Boolean> asPredicate()', 'A test whether a text has a match.', (self: Pattern) =>
    nativeClosure(1, (text) => self.first(stringOf(text)) !== null),
  ),
  method('Closure<Boolean> asMatchPredicate()', 'A test whether a whole text matches.', (self: Pattern) =>
    nativeClosure(1, (text) => matchesWhole(stringOf(text), self)),
  ),
  method('boolean isCase(Object candidate)', 'Whether all of it matches.', (self: Pattern, candidate: Value) =>
    matchOperator(candidate, self),
  ),
  method('String pattern()', 'The text of the regular expression.', (self: Pattern) => self.regex),
  method('String toString()', 'The text of the regular expression.', (self: Pattern) => self.regex),
  method('int flags()', 'The flags that it was compiled with.', (self: Pattern) => self.flags),
])
