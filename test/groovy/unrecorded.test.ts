// What cannot be a recorded case: modules that the reference Groovy lacks, and the differences that docs/groovy.md lists.
import { describe, expect, test } from 'vitest'
import { problemsOfGroovy, runGroovy } from './run-groovy'

function check(source: string, printed: string) {
  expect(runGroovy(source).trim()).toBe(printed)
}

describe('YamlSlurper', () => {
  const read = (yaml: string) => `def value = new groovy.yaml.YamlSlurper().parseText('''${yaml}''')\n`

  test('gives numbers the classes that JSON gives them, and leaves dates as text', () => {
    const source = read('[1, 4000000000, 2.5, true, 2024-01-05]') + 'print value*.class*.simpleName'
    check(source, '[Integer, Long, BigDecimal, Boolean, String]')
  })

  test('gives a list for several documents', () => {
    check(read('a: [1]\n---\nb: ~') + 'print value', '[[a:[1]], [b:null]]')
  })

  test('reads a file', () => {
    const source = "print new groovy.yaml.YamlSlurper().parse(new File('beds.yaml')).beds*.crop"
    expect(runGroovy(source, { 'beds.yaml': 'beds:\n  - crop: kale\n' })).toBe('[kale]')
  })

  test('expands a small anchor any number of times', () => {
    check(read(`- &a {b: 1}\n${'- <<: *a\n'.repeat(150)}`) + 'print value*.b.sum()', '151')
  })

  test('says where a text is malformed', () => {
    expect(problemsOfGroovy(read('a: 1\na: 2'))).toEqual([expect.stringMatching(/YamlRuntimeException: .* line 2/)])
  })
})

describe("Groovy's additions to java.time", () => {
  test.each([
    ["day.format('d MMM yyyy')", '31 Jan 2024'],
    ['[day + 1, day - 31, day - day.minusDays(3), day >> day + 40]', '[2024-02-01, 2023-12-31, 3, P1M11D]'],
    ['(day..day + 2)*.dayOfMonth', '[31, 1, 2]'],
    ['(day << LocalTime.NOON).toDate().toLocalDateTime()', '2024-01-31T12:00'],
    ["LocalDate.parse('5/1/2020', 'M/d/yyyy')", '2020-05-01'],
    ["ZoneId.of('Europe/Paris').toTimeZone().ID", 'Europe/Paris'],
  ])('%s', (expression, printed) => {
    check(`import java.time.*\ndef day = LocalDate.of(2024, 1, 31)\nprint(${expression})`, printed)
  })
})

describe('what is not there', () => {
  test.each([
    ["new Scanner('')", "There is no class 'Scanner'"],
    ["@Grab('a:b:1') class A { }", 'jars cannot be loaded'],
    ['Thread.start { }', 'cannot start threads'],
    ["new URL('https://example.invalid/').text", 'cannot read https://example.invalid/ from the network'],
    ['@Newify class A { }', "There is no class 'Newify'"],
    ['String.getMethods()', "has no method 'getMethods'"],
  ])('%s', (source, message) => {
    expect(problemsOfGroovy(source)).toEqual([expect.stringContaining(message)])
  })
})

describe('what differs', () => {
  test.each([
    ['def x = 1; print(["a$x" instanceof String, ["a$x": 2].a1, "${-> x}" instanceof GString])', '[true, 2, true]'],
    ['print([TimeZone.default.ID, Locale.default])', '[UTC, en_US]'],
    ['print([(byte) 200, ((byte) 1).class.simpleName])', '[-56, Integer]'],
    ["def f(CharSequence c) { 'sequence' }; def f(String s) { 'string' }; print f((CharSequence) 'a')", 'string'],
    ['trait T { static n = 0 }; class A implements T { }; class B implements T { }; A.n = 1; print B.n', '1'],
    ['class A { @Delegate List all = [1] }; print([new A().size(), new A() instanceof List])', '[1, false]'],
    ['def map = new TreeMap(a: 1); def head = map.headMap("b"); map.clear(); print head', '[a:1]'],
    ["class A { @Override String f() { 'runs' } }; print new A().f()", 'runs'],
  ])('%s', check)
})
