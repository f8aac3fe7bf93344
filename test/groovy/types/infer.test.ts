import { describe, expect, test } from 'vitest'
import { describeType } from '../../../server/src/groovy/types/describe'
import { membersOf } from '../../../server/src/groovy/types/members-of'
import { inferSource, missingIn } from './infer-source'

const classes = {
  'zoo/Animal.groovy': `package zoo
    class Animal { String name; List<Animal> young = []; int getLegs() { 4 }; def mood; static Animal of(String n) { } }
    class Bird extends Animal { BigDecimal wingspan }`,
  'zoo/Pens.groovy': 'package zoo\nclass Pens<T> extends LinkedHashMap<String, List<T>> { T newest() { } }',
  'zoo/Diet.groovy': 'package zoo\nenum Diet { MEAT, LEAVES }',
  'zoo/Ghost.groovy': 'package zoo\nclass Ghost { def methodMissing(String name, args) { } }',
  'zoo/Broken.groovy': 'package zoo\nclass Broken { String name\n void half( { }',
}

/** The type of the name that ends at the marker. */
function typeAt(marked: string): string {
  const source = `import zoo.*\n${marked}`
  const { references } = inferSource(source.replace('█', ''), { classes })
  return describeType(references.find(({ span }) => span.end === source.indexOf('█'))!.type)
}

describe('types', () => {
  test.each([
    ["def a = ['x'].collect { it.size() }; a█", 'List<Integer>'],
    ["['x'].findAll { it }.each { word -> word█ }", 'String'],
    ["['x'].sort { a, b -> b█ }", 'String'],
    ["['x'].eachWithIndex { word, at -> at█ }", 'Integer'],
    ['[a: 1].each { it█ }', 'Entry<String, Integer>'],
    ['[a: 1].each { key, value -> value█ }', 'Integer'],
    ["['x'].groupBy { it.size() }.each { size, words -> words█ }", 'List<String>'],
    ["def m = [a: 1, b: 'x']; m.b█", 'String'],
    ["def m = [a: 1] + [b: 'x']; m.a█", 'Integer'],
    ["'a,b'.split(',').each { it█ }", 'String'],
    ["def a = 'a,b'.split(',')[0]; a█", 'String'],
    ['for (n in 1..3) n█', 'Integer'],
    ["def a = Animal.of('x').young*.name; a█", 'List<String>'],
    ['new Animal().young.legs█', 'List<Integer>'],
    ['new Animal().with { young█ }', 'List<Animal>'],
    ["Pens<Bird> pens; def a = pens['x'][0].wingspan█", 'BigDecimal'],
    ['Pens<Bird> pens; pens.newest█()', 'Bird'],
    ['Diet.values().each { it█ }', 'Diet'],
    ["def f = { -> 'x' }; f█()", 'String'],
    ["def a = 1; a = 'x'; a█", 'String'],
    ["def a = null; if (out) a = 'x'; a█", 'String'],
    ["def a = 1; if (out) a = 'x'; a█", 'Object'],
    ['def a = 1; if (out) a = 1.5; a█', 'Number'],
    ["def a = 1; while (out) { a█; a = 'x' }", 'Object'],
    ["def a = 1; def f = { a = 'x' }; a = 2; f(); a█", 'Object'],
    ["def a = 1; def f = { a█ }; a = 'x'", 'Object'],
    ["def a = [1]; a << 'x'; a.each { it█ }", 'Object'],
    ['def a = out; if (a instanceof Bird && a█) { }', 'Bird'],
    ['def f(a) { if (!(a instanceof Bird)) return; a█ }', 'Bird'],
    ['def a = out; switch (a) { case Bird: a█ }', 'Bird'],
    ['try { } catch (IOException e) { e█ }', 'IOException'],
  ])('%s is %s', (source, expected) => expect(typeAt(source)).toBe(expected))
})

describe('missing names', () => {
  const missing = (source: string) => missingIn(`import zoo.*\n${source}`, { classes })

  test.each([
    ["'x'.trimm()", "String has no method 'trimm'."],
    ['new Animal().young.each { it.nmae }', "Animal has no property 'nmae'."],
    ['new Animal().young.nmae', "Animal has no property 'nmae'."],
    ['new Animal().wingspan', "Animal has no property 'wingspan'."],
    ['Diet.FISH', "The class Diet has no property 'FISH'."],
    ['if (false) nowhere', "There is no variable or property 'nowhere' here."],
    ['out.each { nowhere() }', "There is no method 'nowhere' here."],
    ['def f = { nowhere }; f()', "There is no variable or property 'nowhere' here."],
    ['def a = 1; def f() { a }', "There is no variable or property 'a' here."],
    ['class A { def f() { nowhere } }', "There is no variable or property 'nowhere' here."],
  ])('%s', (source, message) => expect(missing(source)).toEqual([message]))

  test.each([
    "Animal.of('x').wingspan",
    'new Animal().mood.anything',
    'new Ghost().anything()',
    'new Broken().anything',
    'def f = { anything }; f.delegate = [:]',
    'out.build { anything() }',
    'later = 1; later',
    "String.metaClass.shout = { }; 'x'.shout()",
    "if ('x'.respondsTo('shout')) 'x'.shout()",
    'try { nowhere } catch (MissingPropertyException e) { }',
  ])('says nothing of %s', (source) => expect(missing(source)).toEqual([]))
})

test('half-typed code has a receiver and a scope', () => {
  const source = 'import zoo.*\ndef pet = new Animal()\npet.young.each { cub -> cub. }\ndef later = 1'
  const typed = inferSource(source, { classes })
  const { receiver, span } = typed.references.find(({ name }) => name === '')!
  expect(membersOf(receiver!).map(({ name }) => name)).toEqual(expect.arrayContaining(['name', 'legs', 'with']))
  expect(typed.scopeAt(span.start).locals.map(({ name }) => name)).toEqual(['cub', 'pet'])
})

test('a very long chain does not overflow the stack', () => {
  expect(missingIn(`def a = ${'1 + '.repeat(20000)}1; nowhere`)).toHaveLength(1)
})
