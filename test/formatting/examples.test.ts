import { describe, expect, test } from 'vitest'
import { formatted } from './format-site'

/** The text is what formatting gives, from itself, with no indentation, with too much, and with CRLF. */
function check(path, text) {
  const expected = text.slice(1).replaceAll('§', '$')
  const flat = expected.replace(/^ +/gm, '')
  for (const given of [expected, flat, flat.replace(/^/gm, ' \t  ')]) expect(formatted(path, given)).toBe(expected)
  expect(formatted(path, flat.replaceAll('\n', '\r\n'))).toBe(expected.replaceAll('\n', '\r\n'))
}

const GSP = {
  'tags and code together': `
<ul>
  <% texts.each { %>
    <li>§{ it.title }</li>
  <% } %>
</ul>
<ul><% texts.each { %>
    <li>
      §it.title
    </li>
<% } %></ul>
`,
  branches: `
<% if (a) { %>
  <p>A</p>
<% } else if (b) { %>
  <% switch (b) { case 1: %>
    <div class="one">
  <% break; default: %>
    <div>
  <% } %>
    B
  </div>
<% } else { %>
  <% try { %>
    C
  <% } catch (e) { %>
    D
  <% } %>
<% } %>
`,
  'an element that one branch opens and another closes': `
<main>
  <% if (link) { %>
    <a href="x">
  <% } %>
  Words
  <% if (link) { %>
    </a>
  <% } %>
  <div class="row">
    <% items.each { %>
      <% if (it % 3 == 0) { %>
        </div>
        <div class="row">
      <% } %>
      <p>§it</p>
    <% } %>
  </div>
  <% if (a) { %><div class="a"<% } else { %><div<% } %>>
    Both
  </div>
</main>
`,
  'end tags of another file': `
</main>
<footer>
  Bye
</footer>
</body>
</html>
`,
  'end tags that are left out, and elements without any': `
<!DOCTYPE html>
<html>
<head>
  <meta charset="utf-8">
  <link rel="icon" href="a.svg"/>
<body>
  <ul>
    <li>One
      more
    <li>Two</li>
    <% more.each { %>
      <li>§it
    <% } %>
  </ul>
  <table>
    <tr>
      <td>A
      <td>B
    <tr>
      <td>C
  </table>
  <p>First
  <p>Second<br>
    line
  <div></div>
`,
  'attributes on lines of their own, and running text': `
<p>Some <a href="x">linked
  words</a> and <em>more
  of them</em>.</p>
<span>§a
  <b>b</b>
</span>
<input
  type="text"
  <% if (isOff) { %>
    disabled
  <% } %>
>
<h§{ level } id="a"
  class="b">
  Title
</h§{ level }>
<§{ name }>
  Any
</§{ name }>
`,
  'tags of several lines': `
<div>
  <%
    def a = [
      1,
    ]

    if (a) {
  %>
    <%= parts['a.gsp'].render(
      title: 'A',
    ) %>
    §{ a
      .collect { it * 2 }
      .join() }
  <%
    }
  %>
  <% def b = 1
     if (b) {
       b++
     } %>
</div>
`,
  'scripts and styles': `
<head>
  <style>
    a,
    b {
      color: §{ colour };
      font-family: Georgia,
        serif;
    }
    @media print {
      <% hidden.each { %>
        .§it { display: none }
      <% } %>
    }
  </style>
  <script>
    /**
     * Counts.
     */
    const all = [
      <% texts.each { %>
        '§it.path',
      <% } %>
    ]
    fetch('a')
      .then((answer) => {
        if (answer.ok)
          show()
      })
  </script>
  <script type="application/ld+json">
    {
      "name": "§{ title }"
    }
  </script>
</head>
`,
}

const EJS = {
  'blocks of functions': `
<ul>
  <% texts.forEach((text) => { %>
    <li><%= text.title %></li>
  <% }) %>
  <%_ for (const text of texts) { _%>
    <%# A remark %>
    <%- include('item', {
      text,
    }) %>
  <%_ } _%>
  <% /* %> <li> <% */ %>
  <% if (a) { -%>
    <li>A</li>
  <% } // if %>
</ul>
`,
  statements: `
<%
  const { a, b } = binding
  const c = a
    ? 1
    : 2
  switch (c) {
    case 1:
      break
    default: {
      f()
    }
  }
  class Card
    extends Object {
    draw() {}
  }
-%>
<p>
`,
}

const GROOVY = {
  classes: `
/*
 * A header.
 */
package a

import java.time.LocalDate

@Deprecated
class Post
    extends Object
    implements Serializable {
    enum Kind {
        LONG,
        SHORT
    }

    @Deprecated
    String title = 'A' +
        'B'

    void save(String path,
        int tries = 1)
        throws IOException {
        // First.
        if (tries)
            for (x in 1..2)
                println x
        else if (path)
            return
        else
        {
            do {
                tries--
            }
            while (tries)
        }
        try {
            switch (path) {
                // The usual.
                case 'a':
                case 'b':
                    break
                default:
                    tries++
            }
        }
        finally {
            // Nothing.
        }
    }
}
`,
  'calls and chains': `
layout 'main.groovy',
    title: 'A',
    content: contents {
        ul { items.each { item ->
            li item
        } }
    }
def names = texts
    // Not drafts.
    .findAll {
        !it.draft &&
            it.date
    }
    *.title
def kind = switch (names) {
    case 1 -> 'one'
    case 2 -> {
        'two'
    }
}
if (a &&
        b) {
    def c = (
        a ||
        b
    )
}
foo([
    a: [
        1, 2
    ],
    b:
        3,
])
`,
}

describe.each([
  ['pages/a.gsp', GSP],
  ['pages/a.ejs', EJS],
  ['pages/a.groovy', GROOVY],
])('indentation of %s', (path, examples) => {
  test.each(Object.entries(examples))('%s', (_name, text) => check(path, text))
})

test.each([
  ['gsp', '<%if(a==1){%>x<%}else{%>y<%}%>', '<% if (a == 1) { %>x<% } else { %>y<% } %>'],
  ['gsp', '<%=a?b:c%> ${a+1} ${a } ${  f( 1,2 )} $a.b', '<%= a ? b : c %> ${a + 1} ${ a } ${ f(1, 2) } $a.b'],
  ['gsp', '<% texts.each{t->%><%}// end  %>', '<% texts.each { t -> %><% }// end  %>'],
  [
    'ejs',
    '<%_for(const a of[1 ,2]){_%><%-f({a:1,b})%><%}-%>',
    '<%_ for (const a of[1, 2]) { _%><%- f({ a: 1, b }) %><% } -%>',
  ],
  ['ejs', '<%=a.map(x=>`${x+1}  `)??-1;%>', '<%= a.map(x => `${x+1}  `) ?? -1; %>'],
  ['ejs', '<% let a=1 .toFixed( ),b=/ ,/ %>', '<% let a = 1 .toFixed(), b = / ,/ %>'],
  [
    'groovy',
    "def a=[x :1,'y':-2,*:b];a . x>>=2   // lined up",
    "def a = [x: 1, 'y': -2, *: b]; a.x >>= 2   // lined up",
  ],
  ['groovy', 'List<Map<A,B>>  c=f(* d)?[0]?:0..<9  ', 'List<Map<A, B>> c = f(* d)?[0] ?: 0..<9  '],
  [
    'groovy',
    'for(int i=0;i<9;i++){p "${a+b}",/x  y/}  \nx.if(1)',
    'for (int i = 0; i < 9; i++) { p "${a+b}", /x  y/ }\nx.if(1)',
  ],
  [
    'groovy',
    '@A(b=1) def c() { for(d e:f)try(g){assert h:i}catch(J|K l){(int)m} }',
    '@A(b = 1) def c() { for (d e : f) try (g) { assert h : i } catch (J | K l) { (int) m } }',
  ],
])('the spaces of %s: %s', (extension, given, expected) => {
  expect(formatted(`pages/a.${extension}`, given)).toBe(expected)
})

test('it follows the indentation that it is given', () => {
  const given = '<div>\n<% def a = 1\nif (a) { %>\nx\n<% } %>\n</div>'
  expect(formatted('pages/a.gsp', given, {}, { unit: '\t' })).toBe(
    '<div>\n\t<% def a = 1\n\t\tif (a) { %>\n\t\tx\n\t<% } %>\n</div>',
  )
  expect(formatted('ssgBuilds.groovy', 'allBuilds {\nglobals {}\n}', {}, { unit: '   ' })).toBe(
    'allBuilds {\n   globals {}\n}',
  )
})

test('a comment moves as a whole, unless lines stand to the left of its start', () => {
  expect(formatted('pages/a.groovy', '  /*\na {\n  b\n}\n  */')).toBe('/*\na {\n  b\n}\n  */')
  expect(
    formatted('pages/a.gsp', '<div>\n<!--\n  <p>\n    a\n-->\n     <%-- <p>\n     \tb\n     </p> --%>\n</div>'),
  ).toBe('<div>\n  <!--\n    <p>\n      a\n  -->\n  <%-- <p>\n    b\n  </p> --%>\n</div>')
})

test.each([
  ['gsp', '<%-- ssg-format off --%>', '<%-- ssg-format on --%>'],
  ['gsp', '<!-- ssg-format off -->', '<% // ssg-format on %>'],
  ['ejs', '<%# ssg-format off %>', '<%# ssg-format on %>'],
])('in %s, %s switches it off', (extension, off, on) => {
  expect(formatted(`pages/a.${extension}`, `<div>\n${off}\n     <p><%=a%>\n${on}\n<%=a%></p></div>`)).toBe(
    `<div>\n  ${off}\n     <p><%=a%>\n    ${on}\n    <%= a %></p></div>`,
  )
})

test('in Groovy, it stays off to the end of the file', () => {
  const rest = '// @formatter:off\n  a  = 1\n  bb = 2\n'
  expect(formatted('pages/a.groovy', ` x=1\n${rest}`)).toBe(`x = 1\n${rest}`)
})
