// Makes random Groovy expressions from a seed, as cases for record.groovy.
//   node test/tools/generate-expressions.mjs [SEED [COUNT]] > test/fixtures/expressions.json
//   test/tools/real-groovy test/tools/record.groovy test/fixtures/expressions.json
import { pathToFileURL } from 'node:url'

const DEPTH = 3

/** The literals of each sort of value. They sit on the edges where Groovy changes class, scale or notation. */
const LEAVES = {
  small: ['0', '1', '2', '3'],
  whole: ['0', '1', '2', '7', '(-3)', '100', '2147483647', '5L', '(-9L)', '4000000000L', '12G'],
  number: ['0.0', '0.1', '2.5', '1.50', '(-0.75)', '1e3', '0.5d', '3d', '(-2.5d)', '1e10d', '1e-4d', '1.5f', '0.1f'],
  text: ["''", "'a'", "'Bean'", "'a b c'", "' 12 '", "'3.50'", "'é,x,'"],
  truth: ['true', 'false'],
  range: ['(1..4)', '(0..<3)', '(3..1)', '(2..<2)', '(1<..3)'],
  numbers: ['[]', '[3, 1, 2]', '[1, 1.0, 2L]', '[0.5, 2d]'],
  texts: ['[]', "['b', 'a', 'B']", "['', 'pea']"],
  map: ['[:]', '[b: 2, a: 1]', '[a: 0.5]'],
  any: ['null'],
}

/** How a value of each sort is made of others. `#sort` stands for one of those, and `‹a b›` for one of the words. */
const FORMS = {
  small: [],
  whole: [
    '(#whole ‹+ - * % & | ^› #whole)',
    '(#whole ‹<< >> **› #small)',
    '#whole.intdiv(#whole)',
    '(‹- ~›(#whole))',
    '(#number as ‹int long›)',
    '(#number <=> #number)',
    '#text.‹size() hashCode()›',
    '#text.‹indexOf count›(#text)',
    '#numbers.size()',
  ],
  number: [
    '#whole',
    '(#number ‹+ - * /› #number)',
    '(#number ‹+ - * / %› #whole)',
    '(#whole ‹+ - * /› #number)',
    '(#whole / #whole)',
    '(#number ** #small)',
    '(-(#number))',
    '#number.abs()',
    '(#number as ‹BigDecimal double float BigInteger›)',
    '(#number as ‹BigDecimal double›).‹round trunc›(#small)',
    'Math.‹floor ceil round›(#number as double)',
    '#numbers.sum(0)',
    '(#numbers.‹max min›() ?: 0)',
    '(#truth ? #number : #number)',
  ],
  text: [
    '(#text + #any)',
    '(#text - #text)',
    '(#text * #small)',
    '"<${#any}>".toString()',
    '#text.‹reverse trim capitalize toUpperCase›()',
    '#text.‹take drop takeRight dropRight padLeft center›(#small)',
    '#text[‹0 -1 1..-1 0..<1 -1..0›]',
    '#text.replace(#text, #text)',
    '#numbers.join(#text)',
    "String.format('‹%.2f %,.0f %8.3e›', #number as ‹BigDecimal double›)",
  ],
  truth: [
    '(#number ‹== != < <= > >=› #number)',
    '(#text ‹== < >=› #text)',
    '(#any ‹== && ||› #any)',
    '(!#any)',
    '(#number ‹in !in› #numbers)',
    '(#whole in #range)',
    '#text.‹isNumber isInteger isBlank›()',
    '#text.‹contains startsWith endsWith›(#text)',
    '#numbers.‹any every› { it > #number }',
  ],
  range: ['(#small‹.. ..< <..›#small)'],
  numbers: [
    '#range.toList()',
    '[#number, #number]',
    '(#numbers ‹+ -› #numbers)',
    '(#numbers ‹+ -› #number)',
    '(#numbers * #small)',
    '#numbers.‹reverse toSorted findAll›()',
    '#numbers.unique(false)',
    '#numbers.‹take drop takeRight›(#small)',
    '#numbers[#range]',
    '#numbers.collect { it ‹+ * /› #number }',
    '#numbers.‹findAll takeWhile dropWhile› { it < #number }',
    '#texts*.size()',
    '#map.values().toList()',
  ],
  texts: [
    '[#text, #text]',
    '#text.‹toList tokenize›()',
    "#text.split('‹, a›').toList()",
    '(#texts ‹+ -› #texts)',
    '#texts.toSorted()',
    '#numbers*.toString()',
  ],
  map: ['[‹a c›: #number]', '(#map ‹+ -› #map)', '#texts.countBy { it }', '#map.findAll { it.value > #number }'],
  any: ['#number', '#text', '#truth', '#numbers', '#texts', '#range', '#map', '(#any ?: #any)'],
}

const RESULTS = ['whole', 'number', 'number', 'number', 'text', 'truth', 'numbers', 'texts', 'map']

/** A linear congruential generator, whose high bits choose. */
function pickerFor(seed) {
  let state = seed
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]
  }
}

function expressionOf(sort, depth, pick) {
  if (depth === 0 || FORMS[sort].length === 0) return pick(LEAVES[sort])
  return pick(FORMS[sort])
    .replace(/‹(.*?)›/g, (_, words) => pick(words.split(' ')))
    .replace(/#(\w+)/g, (_, inner) => expressionOf(inner, pick([depth - 1, depth - 1, 0]), pick))
}

export function expressionCases(seed = 1, count = 1500) {
  const pick = pickerFor(seed)
  const cases = new Map()
  while (cases.size < count) {
    const sort = pick(RESULTS)
    const expression = expressionOf(sort, DEPTH, pick)
    const shown = sort === 'whole' || sort === 'number' ? '"$v ${v.class.simpleName}"' : 'v'
    cases.set(expression, { kind: 'script', source: `def v = ${expression}; print ${shown}` })
  }
  return [...cases.values()]
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  console.log(JSON.stringify(expressionCases(...process.argv.slice(2).map(Number))))
}
