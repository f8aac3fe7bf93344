import { SCRIPT_NAME } from '../../source/script-name'

const SCRIPT = `allBuilds {
    siteSpec {
        siteTitle = 'My Site'
        baseUrl = 'https://example.com'
    }

    // Every page, template and part can read these.
    globals {
        greeting = 'Welcome to your new site.'
    }
}

// 'ssg build' writes to build/. 'ssg build -b preview' runs this build instead.
build('preview') {
    outDir = 'preview'

    siteSpec {
        baseUrl = 'http://localhost:8080'
    }
}
`

const PAGE = `<!DOCTYPE html>
<html lang="en">
<%= parts['head.gsp'].render(title: 'Contents') %>
<body>
    <main>
        <h1>\${ escape(siteSpec.siteTitle) }</h1>
        <p>\${ escape(globals.greeting ?: '') }</p>
        <ul>
            <% texts.findAll { it.targetPath }.each { entry -> %>
            <li><a href="\${ urlBuilder.relative(entry.targetPath) }">\${ escape(entry.frontMatter.title ?: entry.path) }</a></li>
            <% } %>
        </ul>
    </main>
</body>
</html>
`

const HEAD = `<head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>\${ escape([binding.title, siteSpec.siteTitle].findAll().join(' | ')) }</title>
    <style>
        :root { color-scheme: light dark; }
        body { max-width: 40rem; margin: 3rem auto; padding: 0 1rem; font: 1.1rem/1.6 system-ui, sans-serif; }
        h1 { line-height: 1.2; }
        code { padding: 0.1em 0.3em; border-radius: 0.25em; background: #8882; font-size: 0.9em; }
    </style>
</head>`

const TEMPLATE = `<!DOCTYPE html>
<html lang="en">
<%= parts['head.gsp'].render(title: text.frontMatter.title) %>
<body>
    <nav><a href="\${ urlBuilder.relative('page.html') }">Contents</a></nav>
    <main>
        <h1>\${ escape(text.frontMatter.title) }</h1>
        <%= text.render() %>
    </main>
</body>
</html>
`

const TEXT = `---
template: hello.gsp
title: Hello, World!
---

This page is made of three files:

- \`texts/hello.md\` has these words, in **Markdown**.
- \`templates/hello.gsp\` puts them into a page.
- \`parts/head.gsp\` has the title and the styles that all pages share.

Change one of them and build again.
`

/** The files of `ssg init --skeleton`, by path. */
export const SKELETON: Readonly<Record<string, string>> = {
  'pages/page.gsp': PAGE,
  'parts/head.gsp': HEAD,
  'templates/hello.gsp': TEMPLATE,
  'texts/hello.md': TEXT,
  [SCRIPT_NAME]: SCRIPT,
}
