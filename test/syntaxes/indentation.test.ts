import { describe, expect, test } from 'vitest'
import ejs from '../../syntaxes/ejs.language-configuration.json'
import gsp from '../../syntaxes/gsp.language-configuration.json'

describe.each([
  ['GSP', gsp],
  ['EJS', ejs],
])('%s', (_language, { indentationRules: { increaseIndentPattern, decreaseIndentPattern } }) => {
  test.each([
    ['<main>', true],
    ['<a href="<%= url %>">', true],
    ['<li><a href="a">A</a>', true],
    ['<link-list>', true],
    ['<% if (a) { %>', true],
    ['<% texts.each { text -> %>', true],
    ['<%', true],
    ['<h1>${ title }</h1>', false],
    ['<main><%= content %></main>', false],
    ['<my-card>a</my-card>', false],
    ['<li><a href="a">A</a></li>', false],
    ['<link rel="icon" href="<%= url %>">', false],
    ['<circle r="1" />', false],
    ['<% if (a) { %>b<% } %>', false],
  ])('the line after %j is indented: %s', (line, expected) => {
    expect(new RegExp(increaseIndentPattern).test(line)).toBe(expected)
  })

  test.each([
    ['  </main>', true],
    ['  <% } %>', true],
    ['  %>', true],
    ['  <p>a</p>', false],
  ])('%j moves back: %s', (line, expected) => {
    expect(new RegExp(decreaseIndentPattern).test(line)).toBe(expected)
  })
})
