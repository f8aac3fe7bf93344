import { expect, test } from 'vitest'
import { renderMarkup } from '../render-markup'

const files = {
  'buildSrc/club/Person.groovy': 'package club\nclass Person { String name; List<Person> friends }',
  'buildSrc/club/Captain.groovy': 'package club\nclass Captain extends Person { int wins }',
}

function problemsOf(body: string, types = 'List<Person> people; Number total'): string[] {
  try {
    renderMarkup({ source: `import club.*\nmodelTypes = { ${types} }\n${body}`, files, model: { people: [] } })
    return []
  } catch (error) {
    return error.problems.map(({ place, message }) => `${place.file.lineAndColumn(place.span.start).line} ${message}`)
  }
}

test.each([
  ['people.each { p it.nmae }', "3 Person has no property 'nmae'. Did you mean 'name'?"],
  ['ul { people*.friends.each { all -> all.each { li "${it.name.shout()}" } } }', "3 String has no method 'shout'."],
  ['people.each { it.friends.each { friend -> p friend.wins } }', "3 Person has no property 'wins'."],
  ['if (false) p total.scale()', "3 Number has no method 'scale'."],
])('%s fails before rendering', (body, problem) => expect(problemsOf(body)).toEqual([problem]))

test('a declared class must exist', () => {
  expect(problemsOf('', 'Persn leader')).toEqual(["2 There is no class 'Persn'. Did you mean 'Person'?"])
})

test('instanceof opens the members of a subclass', () => {
  expect(problemsOf('people.each { if (it instanceof Captain) p it.wins }')).toEqual([])
})

test('a template without modelTypes is not checked', () => {
  expect(renderMarkup({ source: "if (false) p 'a'.nowhere\nbr()" })).toBe('<br/>')
})
