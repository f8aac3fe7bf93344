import { expect, test } from 'vitest'
import { walk } from '../../../server/src/groovy/syntax/walk'
import { checkMistake, checkTree, template } from './parse-source'

test.each([
  ['a ${ b c } $d.e. <%= f g %><%= %>', 'write "a «b(c)» «d.e». «f(g)»«»"'],
  ['<% a.each { b -> %>c<% } %>d', 'a.each({b -> write "c"}); write "d"'],
  ['<% f({ %>a<% }) %>', 'f({it -> write "a"})'],
  ['<% if (a) %>b', 'if (a) {}; write "b"'],
  ['<% if (a) { %>b<% } %>\n<% else { %>c<% } %>', 'if (a) {write "b"} else {write "c"}'],
  ['<% try { %>a<% } %> <% catch (e) { } %>', 'try {write "a"} catch (e) {}'],
  ['<% switch (a) { %>\n<% case 1: %>b<% } %>', 'switch (a) {case 1: {write "b"}}'],
  ['<% switch (a) { case 1 -> { %>b<% } %>\n<% } %>', 'switchExpression (a) {case 1 -> {write "b"}}'],
  ['<% a // b %>c<%= d // e %>', 'a; write "c«d»"'],
  ['<% /* %>a<% */ %>b<%-- <% c %> --%>d', 'write "bd"'],
  ['<% import a.B\n def f() { %>c<% } %>', 'import a.B; method f() {write "c"}'],
  ["<%= '<%' + '%>' %> ${ '}' } %>", `write "«('<%' + '%>')» «'}'» %>"`],
  ['<% a = b / 2 %>/<% c %>', '(a = (b / 2)); write "/"; c'],
  ['$größe.é $é— $a…', 'write "«größe.é» «é»— «a»…"'],
  ['<<%= a %>>', 'write "<«a»>"'],
  ['$5 $( $ \\d \\u1 $', 'write "$5 $( $ \\d \\u1 $"'],
  ['\\$a \\\\ \\t \\" a\\\nb', 'write "$a \\ \t \\" ab"'],
  ['a\r\nb\rc', 'write "a\nb\rc"'],
  ['a\\<% b %>', 'write "a\\"; b'],
  ['\\<%= a %>', 'write "${ a }"'],
  ['\\${ <%= a %> $b } <%= c %>', 'write "${ <%= a %> «b» } «c»"'],
])('reads %j', (source, tree) => checkTree(source, tree, template))

const UNCLOSED_BRACES = "This '${' is never closed. Add '}'."
const UNCLOSED_TAG = "This '<%' is never closed. Add '%>'."

test.each([
  ['<p>${ a‹.› }</p><% b %>', "Expected a name after '.'.", 'write "<p>«a.»</p>"; b'],
  ['<p>‹${› a.</p>\n<p>${b}</p>', UNCLOSED_BRACES, 'write "<p>«a.»</p>\n<p>«b»</p>"'],
  ['<a href="‹${› a ">b</a> ${c}', UNCLOSED_BRACES, 'write "<a href="«a»">b</a> «c»"'],
  ['<% f‹(›a, %> <%= b %>', "This '(' is never closed. Add ')'.", 'f(a); write " «b»"'],
  ['‹<%=› a </p><%= b %>', "This '<%=' is never closed. Add '%>'.", 'write "«a»</p>«b»"'],
  ['‹<%› if (a) {\n<a href="<%= b %>"><% } %>', UNCLOSED_TAG, 'if (a) {write "\n<a href="«b»">"}'],
  ['a‹<%› b', UNCLOSED_TAG, 'write "a"; b'],
  [
    '<% if (a) { %>\n <% b ‹{› %>\n<% } %>',
    "This '{' is never closed. Add '}'.",
    'if (a) {write "\n "; b({it -> write "\n"})}',
  ],
  ['<% ‹}› %>a', "This '}' has nothing to close.", 'write "a"'],
  [
    '<% if (a) {} %>b<% ‹else› { %>c<% } %>',
    "This 'else' does not follow an 'if'.",
    'if (a) {}; write "b"; {write "c"}',
  ],
  ["<% a = ‹'›b %> it's <% c %>", "This string is never closed. Add ' at its end.", `(a = 'b'); write " it's "; c`],
  ['‹<%--› a %>b', "This '<%--' is never closed. Add '--%>'.", 'write "b"'],
  [
    '‹<%@› page import="a.B" %>c',
    "Directives are not supported. To import a class, write '<% import java.time.LocalDate %>'.",
    'write "c"',
  ],
])('recovers from %j', (marked, message, tree) => checkMistake(marked, message, tree, template))

test('spans are offsets into the template as the user has it', () => {
  const source = '😀\\t\r\n<% one %>\r\n$two.size ${ "$three" } <%= four %>'
  const names: string[] = []
  walk(template(source).program, (node) => {
    if (node.kind === 'identifier' || node.kind === 'interpolation') names.push(source.slice(node.start, node.end))
  })
  expect(names).toEqual(['one', '$two.size', 'two', '${ "$three" }', '$three', 'three', '<%= four %>', 'four'])
})
