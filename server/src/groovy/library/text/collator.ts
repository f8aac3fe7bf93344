import { ComparableClass } from '../../runtime/core-classes'
import { declare, method, property, staticMethod, staticProperty } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import { compareStrings } from '../../runtime/ordering'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'
import { ComparatorClass } from '../collections/comparators'
import { defaultLocale, type Locale } from './locale'

const CollatorClass = defineClass('java.text.Collator', 'Orders texts as a dictionary of a language does.', {
  implements: [[ComparatorClass, '<String>']],
})
const CollationKeyClass = defineClass('java.text.CollationKey', 'A text that is ordered by a Collator.', {
  implements: [ComparableClass],
})

const STRENGTHS = { PRIMARY: 0, SECONDARY: 1, TERTIARY: 2, IDENTICAL: 3 }
const DECOMPOSITIONS = { NO_DECOMPOSITION: 0, CANONICAL_DECOMPOSITION: 1, FULL_DECOMPOSITION: 2 }

/** Java looks at spaces and hyphens only where the letters are the same. */
const SECONDARY_MARKS = /[\s-]/g

class Collator implements GroovyObject {
  readonly groovyClass = CollatorClass
  strength = STRENGTHS.TERTIARY
  decomposition = DECOMPOSITIONS.NO_DECOMPOSITION
  private readonly levels: Intl.Collator[]

  constructor(locale = defaultLocale()) {
    const sensitivities = ['base', 'accent', 'variant'] as const
    this.levels = sensitivities.map((sensitivity) => new Intl.Collator(locale.tag, { sensitivity }))
  }

  compare(left: string, right: string): number {
    const letters = [left, right].map((text) => text.replace(SECONDARY_MARKS, ''))
    const [primary, ...finer] = this.levels.slice(0, this.strength + 1)
    let order = primary.compare(letters[0], letters[1])
    for (const level of finer) order ||= compareStrings(spacingOf(left), spacingOf(right)) || level.compare(left, right)
    if (this.strength === STRENGTHS.IDENTICAL) order ||= compareStrings(left, right)
    return Math.sign(order)
  }
}

/** Where a text has its spaces and hyphens, in a form in which an earlier one comes later. */
function spacingOf(text: string): string {
  return text.replace(/[^\s-]/g, '\0').replace(/\0+$/, '')
}

interface CollationKey extends GroovyObject {
  readonly collator: Collator
  readonly text: string
}

declare(CollatorClass, () => [
  ...Object.entries(STRENGTHS).map(([name, value]) => staticProperty(`int ${name}`, 'A strength.', () => value)),
  ...Object.entries(DECOMPOSITIONS).map(([name, value]) => staticProperty(`int ${name}`, 'A mode.', () => value)),
  staticMethod(
    'Collator getInstance(Locale locale = Locale.default)',
    'The order of a language.',
    (locale?: Locale) => {
      return new Collator(locale)
    },
  ),
  method('int compare(String a, String b)', '-1, 0 or 1.', (self: Collator, a: string, b: string) =>
    self.compare(a, b),
  ),
  method(
    'boolean equals(String a, String b)',
    'Whether they count as the same.',
    (self: Collator, a: string, b: string) => {
      return self.compare(a, b) === 0
    },
  ),
  method(
    'CollationKey getCollationKey(String text)',
    'A value to sort by.',
    (collator: Collator, text: string): CollationKey => ({ groovyClass: CollationKeyClass, collator, text }),
  ),
  property(
    'int strength',
    'What counts: letters (PRIMARY), accents too (SECONDARY), or case too (TERTIARY).',
    (self: Collator) => self.strength,
    (self: Collator, strength: number) => {
      if (!Object.values(STRENGTHS).includes(strength)) raise(IllegalArgumentException, 'Incorrect comparison level.')
      self.strength = strength
    },
  ),
  property(
    'int decomposition',
    'Has no effect: accents always compare the same however they are written.',
    (self: Collator) => self.decomposition,
    (self: Collator, decomposition: number) => void (self.decomposition = decomposition),
  ),
])

declare(CollationKeyClass, () => [
  method('int compareTo(CollationKey other)', '-1, 0 or 1.', (self: CollationKey, other: CollationKey) =>
    self.collator.compare(self.text, other.text),
  ),
  property('String sourceString', 'The text.', (self: CollationKey) => self.text),
])
