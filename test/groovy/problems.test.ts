import { expect, test } from 'vitest'
import { problemsOfGroovy } from './run-groovy'

/** Expects the only problem at the `█`. */
function check(marked, expected, files) {
  const lines = marked.slice(0, marked.indexOf('█')).split('\n')
  const problems = problemsOfGroovy(marked.replace('█', ''), files)
  expect(problems).toEqual([expect.stringContaining(expected)])
  expect(problems[0].split(' ')[0]).toBe(`script.groovy:${lines.length}:${lines.at(-1).length + 1}`)
}

test.each([
  ['title = 1\nprintln █titel', "There is no variable or property 'titel' here. Did you mean 'title'? [unknown-name]"],
  ['def title = 1\nprintln █titel', "Did you mean 'title'? [unknown-name]"],
  ['█prinln 1', "Did you mean 'println'?"],
  ["'a'.█toUppercase()", "String has no method 'toUppercase'. Did you mean 'toUpperCase'? [unknown-member]"],
  ['class A { int size }\nnew A().█sise', "A has no property 'sise'. Did you mean 'size'?"],
  ["'a'.█substring('b')", '[wrong-arguments]'],
  ['[1].█each { a, b, c -> }', '[wrong-arguments]'],
  ["'a'.█constructor", "String has no property 'constructor'."],
  ['new Object().█__proto__', "Object has no property '__proto__'."],
  ['def a = null\na.█b', "Cannot get property 'b' on null object"],
  ['1 █/ 0', 'ArithmeticException: Division by zero'],
  ["int n = █'ten'", 'GroovyCastException'],
  ["[1].each {\n  █throw new IllegalStateException('no')\n}", 'IllegalStateException: no [exception]'],
  ['def f() { █f() }\nf()', 'Calls nest too deeply.'],
  ['new █ArayList()', "Did you mean 'ArrayList'?"],
  ['import █java.sql.Connection', 'is not available'],
  ['def a = 1\ndef █a = 2', "The variable 'a' is declared already."],
  ['def f(a, █a) { }', "The variable 'a' is declared already."],
  ['final a = 1\n█a = 2', "'a' is final, so it cannot be given another value. [final-assignment]"],
  ['interface I { def f() }\nclass █A implements I { }', "'A' must implement 'f' of 'I', or be abstract."],
  ['enum E { A }\nnew █E()', 'its constants are its only instances'],
  ['class A extends █A { }', 'itself'],
])('%s', (marked, expected) => check(marked, expected))

test('a failure in a class of buildSrc is placed there', () => {
  const files = { 'buildSrc/kit/Sums.groovy': 'package kit\nclass Sums {\n  static half(n) { n.intdiv(0) }\n}' }
  expect(problemsOfGroovy('kit.Sums.half(1)', files)).toEqual([
    expect.stringMatching(/^buildSrc\/kit\/Sums.groovy:3:22 /),
  ])
})

test('all the problems of a file are found before it runs', () => {
  expect(problemsOfGroovy('new Aaa()\nnew Bbb()').map((problem) => problem.split(' ')[0])).toEqual([
    'script.groovy:1:5',
    'script.groovy:2:5',
  ])
})
