import { describe, expect, test } from 'vitest'
import { applied, checked, problemsOf, staticFindings } from './site-with'

const codesOf = (files) => staticFindings(files).map(({ code }) => code)
const page = (text, language = 'gsp') => ({ [`pages/a.${language}`]: text })

describe.each(['gsp', 'ejs'])('in %s', (language) => {
  const loop = language === 'gsp' ? '<% texts.each { %>' : '<% for (const each of texts) { %>'

  test.each([
    '<p>a</span></p>',
    '<div></div></div>',
    '</div><div>',
    '<p>a</br>b',
    '<% if (texts) { %><p>a</p></div><% } %>',
    `${loop}<li>a</li></li><% } %>`,
  ])('%j has an end tag that closes nothing', (text) => {
    expect(codesOf(page(text, language))).toEqual(['stray-end-tag'])
  })

  test.each([
    '<ul><li>a<li>b</ul><p><div></div></p>',
    '<DIV></div><img></img><div/></div>',
    '<% if (texts) { %><a href="a"><% } else { %><a href="b"><% } %>a</a>',
    '<div><% if (texts) { %></div><% } else { %></div><% } %>',
    '<% if (texts) { %><b><% } %>a<% if (texts) { %></b><% } %>',
    `${loop}<% if (texts) { %></ul><% } %><ul><% } %></ul>`,
    '<h<%= 1 %>>a</h1>',
    '<h1>a</h<%= 1 %>>',
    "<%= '<div><div></div>' %></div>",
    '<% if (texts) { %><a class="x"<% } else { %><span<% } %>><% if (texts) { %></a><% } else { %></span><% } %>',
    '<table width=<%= 100 %>%></table> x %>% f()',
    '<<%= "b" %>>a</b>',
    '<li<%= "" %>>a</li>',
    `<%= '<div class="' + 1 + '">' %>a</div>`,
    '<!-- </a> --><script>"</a>"</script><textarea></a></textarea><svg><![CDATA[</a>]]></svg>',
    '<table><tr><td>a</tbody></table></body></html>',
    language === 'gsp' ? '<%-- </a> %> --%>' : '<% /* %></a><%= nothing %><% */ %>',
    '<td width=50%>a</td><code>&lt;% a %></code><%= "<" %>',
    language === 'gsp' ? '\\<%= a %>' : '<%%= a %> %%>',
  ])('%j is fine', (text) => expect(codesOf(page(text, language))).toEqual([]))

  test("a stray '%>' can be removed", () => {
    const files = page('<%= 1 %>%>', language)
    const [{ code, place, fixes }] = staticFindings(files)
    expect([code, place.span.start]).toEqual(['stray-tag-end', 8])
    expect(applied(files, fixes[0])).toEqual(page('<%= 1 %>', language))
  })
})

test('a part may open what another closes, but one page explains nothing of another', () => {
  const parts = { 'parts/top.gsp': '<main>', 'parts/end.gsp': '</main>', 'parts/next.gsp': '</td><td>' }
  const uses = Object.keys(parts).map((path) => `\${ parts['${path.slice(6)}'].render() }`)
  expect(checked({ ...parts, ...page(uses.join('')) })).toEqual([])
  expect(checked({ 'pages/a.gsp': '<div>', 'pages/b.gsp': '</div>' })).toEqual(['pages/b.gsp:1 stray-end-tag'])
  expect(codesOf({ 'parts/top.html': '<main>', 'pages/a.ejs': "<%- include('top.html') %></main>" })).toEqual([])
  expect(checked({ 'pages/a.txt.gsp': '</div>' })).toEqual([])
})

test('a misspelt end tag is changed to the one that is open', () => {
  const files = page('<section>a</sectoin>')
  expect(applied(files, problemsOf(files)[0].fixes[0])).toEqual(page('<section>a</section>'))
})
